/* Writes a table as C. This is the part that both kinds of output share: templates/table.c.in. */
#ifndef EMIT_EMITTER_H
#define EMIT_EMITTER_H

#include "emit/template.h"
#include "request/request.h"

/* Which arrays the output has, and in which form. */
struct shape {
    bool packed;       /* rows of bytes for the compiler, not lists for people */
    bool index;        /* slot to index */
    bool key_function; /* index to key */
    bool text;         /* the keys' text: all of it, or just that of the long ones */
    bool text_values;
    bool c_values;
};

/* The bytes that a form takes for one entry of each array. */
struct record_sizes {
    unsigned bucket;
    unsigned index;
    unsigned text_offset;
};

struct emitter {
    struct template_scope scope;
    const struct request *request;
    const struct fks_table *table;
    struct shape shape;
    char **labels; /* the listed form's name for each key */
};

struct shape emitter_shape(const struct request *request, const struct fks_table *table);

/* The size of the emitted arrays, without values. */
uint64_t emitter_table_bytes(const struct request *request, const struct fks_table *table);

/* Binds all that head.c.in and table.c.in need. Names start with `name`. */
void emitter_open(struct emitter *emitter, struct writer *writer, const char *name,
                  const struct request *request, const struct fks_table *table);
void emitter_close(struct emitter *emitter);

/* Whether the text array holds key `index`. */
bool emitter_keeps_text(const struct shape *shape, const struct fks_table *table, uint32_t index);

/* A 64-bit constant, in a new string or written out with some text after it. */
char *emitter_word(const struct emitter *emitter, uint64_t word);
void emitter_write_word(const struct emitter *emitter, uint64_t word, const char *after);

struct length_range {
    size_t min;
    size_t max;
};
struct length_range emitter_key_lengths(const struct fks_keys *keys);

#endif
