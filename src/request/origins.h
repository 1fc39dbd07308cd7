/* Records the file and line that each input line came from, according to the #line markers that cc
   -E writes. A struct place always counts the input's own lines. It is converted to an origin only
   for messages. */
#ifndef REQUEST_ORIGINS_H
#define REQUEST_ORIGINS_H

#include "support/buffer.h"
#include "support/diag.h"

/* A struct that is all zeros has no markers. */
struct origins {
    struct buffer marks;
    struct buffer files; /* the file names, each followed by a NUL */
};

/* Records that input line `line` is line `origin_line` of `file`, and that the next lines follow on
   from there. An empty `file` means the same file as before. The call is ignored unless `line` is
   later than in the previous call. */
void origins_mark(struct origins *origins, uint32_t line, struct span file, uint32_t origin_line);

/* The file name in the result is valid until the next call of origins_mark(). */
struct origin origins_find(const struct origins *origins, uint32_t line);

/* Makes messages show these origins, until origins_free() is called. */
void origins_show(const struct origins *origins);

void origins_free(struct origins *origins);

#endif
