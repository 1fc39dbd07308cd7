/* What the builder asks of a layout. Internal to the core. */
#ifndef FKS_LAYOUT_H
#define FKS_LAYOUT_H

#include "fks/table.h"

struct fks_member {
    uint64_t hash;
    uint32_t key;
};

/* One bucket that needs a level-2 function. */
struct fks_search {
    struct fks_table *table;
    struct fks_random *random;
    uint32_t bucket;
    const struct fks_member *members;
    uint32_t count; /* at least 1 */
    uint32_t room;  /* the most slots that the bucket may take */
};

struct fks_layout_rules {
    /* Sets `bucket_count` and `bits`, and returns the most slots that the table may have. */
    uint32_t (*size)(struct fks_table *table);
    /* Whether level 1 spread the keys well enough, given the sum of its squared bucket sizes. */
    bool (*balanced)(const struct fks_table *table, uint64_t squares);
    /* Stores a function under which the bucket's keys do not collide, and returns its number of
       slots. Returns 0 if a bounded search finds none. */
    uint32_t (*search)(const struct fks_search *search, uint64_t *scratch);
};

extern const struct fks_layout_rules fks_compact_rules;
extern const struct fks_layout_rules fks_classic_rules;
extern const struct fks_layout_rules fks_flat_rules;

struct fks_affine fks_draw_affine(struct fks_random *random);

/* A search's `scratch` is a bit for each slot that it has room for. */
static inline void fks_scratch_clear(uint64_t *scratch, uint32_t slots)
{
    for (uint32_t i = 0; i <= slots / 64; i++)
        scratch[i] = 0;
}

/* Marks `slot`, and says whether it was free. */
static inline bool fks_scratch_take(uint64_t *scratch, uint32_t slot)
{
    const uint64_t bit = UINT64_C(1) << slot % 64;
    const bool was_free = (scratch[slot / 64] & bit) == 0;
    scratch[slot / 64] |= bit;
    return was_free;
}

#endif
