/* The form that a table's output takes. It follows from the request and the table alone. */
#ifndef EMIT_SHAPE_H
#define EMIT_SHAPE_H

#include "emit/spelling/dialect.h"
#include "request/request.h"

struct shape {
    enum dialect dialect;
    bool small;   /* the fewest bytes, at some cost in time */
    bool packed;  /* bytes for the compiler, not lists for people */
    bool by_slot; /* rows are in the order of the slots, which saves a cache miss */

    /* The bytes that a row has for its key. Any longer key is in a pool, and with 0 all are. */
    size_t key_room;

    bool index; /* whether anything asks for a key's index */
    bool text_values;
    bool c_values;
    bool has_default;
    bool has_conditions;
    size_t longest_text_value;
};

struct shape shape_of(const struct request *request, const struct fks_table *table);

struct length_range {
    size_t min;
    size_t max;
};
struct length_range shape_key_lengths(const struct fks_keys *keys);

/* The bytes of the narrowest unsigned type that holds `largest`. */
unsigned shape_width(uint64_t largest);

#endif
