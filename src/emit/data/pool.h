/* A pool is one constant object that holds many strings, one after another, each with its NUL. */
#ifndef EMIT_DATA_POOL_H
#define EMIT_DATA_POOL_H

#include "emit/data/array.h"

struct pool {
    /* The name of the hole that defines the pool. The object itself is named phf_ and this name. */
    const char *name;
    const char *starts_name; /* likewise, for the array of the strings' offsets */
    const struct string_list *strings;
    /* For each string, the index of the key that it belongs to, or FKS_NO_KEY for a default value.
       NULL if string i belongs to key i. */
    const uint32_t *owners;
    bool shows_keys; /* whether each string has its key in a comment */
};

struct bound_pool {
    struct emitter *emitter;
    struct pool pool;
    uint32_t count;
    struct object object;
    const char *const *members; /* the name of each member of a listed pool */
    const char *base;           /* code for the address of the first string */
    const char *start;          /* code for the offset of string number $ */
};

/* Binds the holes of the pool and of its offsets. In a listed table, the template must define the
   macro phf_in_NAME around any array that holds offsets. */
const struct bound_pool *pool_bind(struct emitter *emitter, struct pool pool);

/* Collects the strings for a pool. After pool_take_draft(), emitter_finish() frees them. */
struct pool_draft {
    struct string_list strings;
    struct buffer owners;
};
void pool_draft_add(struct pool_draft *draft, struct span text, uint32_t owner);
void pool_take_draft(struct emitter *emitter, struct pool *pool, struct pool_draft draft);

#endif
