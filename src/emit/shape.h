/* The shape is the set of decisions about what the output looks like. It depends only on the
   request and the table. */
#ifndef EMIT_SHAPE_H
#define EMIT_SHAPE_H

#include "emit/spelling/dialect.h"
#include "request/request.h"

struct shape {
    enum dialect dialect;
    bool small; /* use the fewest bytes, at some cost in speed */
    /* A "packed" table has its arrays written as string literals, which compile fast. Any other
       table is "listed": its arrays are initializers that people can read. */
    bool packed;
    bool by_slot; /* the rows are in slot order, which saves a cache miss */
    /* NAME_contains_many takes each step for many queries together, and is not a plain loop. */
    bool has_stages;

    /* How many bytes a row has for its key's text. Longer keys are stored in a pool. If this is 0,
       all the keys are. */
    size_t key_room;

    bool needs_index; /* whether any generated function needs a key's index */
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

/* Returns the size in bytes of the narrowest unsigned type that can hold `largest`. */
unsigned uint_size_for(uint64_t largest);

#endif
