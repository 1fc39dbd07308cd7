/* Where the lines of the input came from, by its line markers, as in the output of cc -E. Places
   always count the input's own lines, and are turned into origins only to be shown. */
#ifndef REQUEST_ORIGINS_H
#define REQUEST_ORIGINS_H

#include "support/buffer.h"
#include "support/diag.h"

/* All zeros says that each line is what it seems. */
struct origins {
    struct buffer marks;
    struct buffer files; /* each with a NUL after it */
};

/* From `line` on, the input is `file` from `origin_line` on. An empty `file` is the same as before.
   Does nothing unless `line` is past the last one given. */
void origins_mark(struct origins *origins, uint32_t line, struct span file, uint32_t origin_line);

/* The file's name is valid until the next mark. */
struct origin origins_find(const struct origins *origins, uint32_t line);

/* Has diagnostics show these origins, until they are freed. */
void origins_show(const struct origins *origins);

void origins_free(struct origins *origins);

#endif
