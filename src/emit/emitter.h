/* The state that the parts of the emitter share while one file is generated. A template has
   "holes", such as @count@. Each part of the emitter "binds" the holes of its templates, which
   means that it says what goes into them. emitter_finish() then writes the templates with their
   holes filled in. */
#ifndef EMIT_EMITTER_H
#define EMIT_EMITTER_H

#include "emit/footprint.h"
#include "emit/shape.h"
#include "emit/spelling/template.h"

struct emitter {
    struct template_scope *scope;
    struct writer *writer; /* NULL to compute only the size of the table */
    const struct request *request;
    const struct fks_table *table;
    struct shape shape;
    char **labels; /* a C name for each key; NULL if the table is packed */
    /* The macro of each #if branch, by the branch's number. branch_macros_bind() sets this. */
    const char **branch_macros;

    struct buffer kept;    /* an array of pointers that emitter_finish() frees */
    struct buffer objects; /* the name and size of each array of the table */
};

/* `name` is the prefix of the generated names. In C++ it is their namespace. */
void emitter_open(struct emitter *emitter, struct writer *writer, const char *name,
                  const struct request *request, const struct fks_table *table);

/* Writes the template `file`, and frees everything. Returns the size of the table's arrays. */
struct footprint emitter_finish(struct emitter *emitter, const char *file);

/* Returns `block`, which must come from malloc(). emitter_finish() frees it. */
void *emitter_keep(struct emitter *emitter, void *block);

/* Returns what printf would print. emitter_finish() frees the string. */
const char *emitter_format(struct emitter *emitter, const char *format, ...) PRINTF_LIKE(2);

/* Returns the code that is bound to a hole such as "value[]", with `index` in place of each $.
   emitter_finish() frees the string. */
const char *emitter_fill(struct emitter *emitter, const char *hole, const char *index);

/* Records the size of the array phf_`name`. The size counts toward the table's only if the output
   uses that array. */
void emitter_record_size(struct emitter *emitter, const char *name, uint64_t bytes);

#endif
