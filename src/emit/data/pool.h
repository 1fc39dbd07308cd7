/* Strings end to end, each with its NUL. */
#ifndef EMIT_DATA_POOL_H
#define EMIT_DATA_POOL_H

#include "emit/data/array.h"

struct pool {
    const char *name;        /* of its hole, and without its phf_ of the object */
    const char *starts_name; /* the same for the array of where each string starts */
    const struct string_list *strings;
    /* The key that each belongs to, or FKS_NO_KEY for a default. NULL if there is one for each. */
    const uint32_t *owners;
    bool shows_keys; /* in a comment beside each */
};

struct bound_pool {
    struct emitter *emitter;
    struct pool pool;
    uint32_t count;
    struct object object;
    const char *base;  /* code for the address of the first string */
    const char *start; /* code for where string $ starts */
};

/* Binds the two holes. In a listed table, whatever holds a start needs the macro phf_in_NAME. */
const struct bound_pool *pool_bind(struct emitter *emitter, struct pool pool);

/* Collects strings for a pool, in memory that lasts until the finish. */
struct pool_draft {
    struct string_list strings;
    struct buffer owners;
};
void pool_draft_add(struct pool_draft *draft, struct span text, uint32_t owner);
void pool_take_draft(struct emitter *emitter, struct pool *pool, struct pool_draft draft);

#endif
