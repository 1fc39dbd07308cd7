/* Writes the keys in input order. Each key gets a row, and a "label", which is an enumerator for
   its index. */
#ifndef EMIT_DATA_KEYS_H
#define EMIT_DATA_KEYS_H

#include "emit/data/pool.h"

void keys_bind(struct emitter *emitter);

/* Binds the pool of the keys that are too long for a row, and returns it. */
const struct bound_pool *keys_bind_long(struct emitter *emitter);

/* The field that holds an integer key. */
struct field keys_number_field(enum fks_key_type type);

/* Binds an array of the integer keys, and returns the code that reads key $. */
const char *keys_bind_numbers(struct emitter *emitter, const char *name);

#endif
