/* What the parts of the emitter share while one file is made. Each part binds the holes of its own
   templates, and emitter_finish() then fills them in. */
#ifndef EMIT_EMITTER_H
#define EMIT_EMITTER_H

#include "emit/footprint.h"
#include "emit/shape.h"
#include "emit/spelling/template.h"

struct emitter {
    struct template_scope *scope;
    struct writer *writer; /* NULL to learn only the size of the table */
    const struct request *request;
    const struct fks_table *table;
    struct shape shape;
    char **labels; /* a name for each key, unless the table is packed */

    struct buffer kept;    /* of pointers to free */
    struct buffer objects; /* the name and size of each */
};

/* Names start with `name`, but in C++, where it is a namespace. */
void emitter_open(struct emitter *emitter, struct writer *writer, const char *name,
                  const struct request *request, const struct fks_table *table);

/* Writes `file`, and frees everything. Returns the room that its arrays take. */
struct footprint emitter_finish(struct emitter *emitter, const char *file);

/* Returns `block`, which came from malloc, and frees it at the finish. */
void *emitter_keep(struct emitter *emitter, void *block);

/* What printf would print, in a string that is freed at the finish. */
const char *emitter_format(struct emitter *emitter, const char *format, ...) PRINTF_LIKE(2);

/* The code of an indexed hole with `index` for each $, in such a string. */
const char *emitter_fill(struct emitter *emitter, const char *hole, const char *index);

/* Adds `bytes` to the size of the table, if the private object `name` turns out to be used. */
void emitter_count(struct emitter *emitter, const char *name, uint64_t bytes);

#endif
