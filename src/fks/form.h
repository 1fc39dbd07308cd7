/* What the builder asks of a form. Internal to the core. */
#ifndef FKS_FORM_H
#define FKS_FORM_H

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
    uint32_t count; /* at least 1, but in the even form */
    uint32_t room;  /* the most slots that the bucket may take */
};

/* Level 1 for one class of keys, while it is drawn. */
struct fks_draft {
    const struct fks_table *table;
    struct fks_route *route;
    struct fks_random *random;
    struct fks_reduced reduced;
    fks_term spread; /* none in the forms that do without */
};

struct fks_form_rules {
    /* Sets `bucket_count`, and returns the most slots that the table may have. */
    uint32_t (*size)(struct fks_table *table);
    /* Sets the route's `bucket` and `hash`, and returns the bits of the hash. */
    unsigned (*describe)(struct fks_draft draft);
    /* Whether level 1 spread the keys well enough. */
    bool (*balanced)(const struct fks_table *table, uint64_t squared_sizes, uint32_t largest_size);
    /* Stores a function under which the bucket's keys do not collide, and returns its number of
       slots. Returns 0 if a bounded search finds none. */
    uint32_t (*search)(const struct fks_search *search, uint64_t *scratch);
};

extern const struct fks_form_rules fks_by_length_rules;
extern const struct fks_form_rules fks_even_rules;
extern const struct fks_form_rules fks_tight_rules;
extern const struct fks_form_rules fks_square_rules;

/* Rounded down. */
static inline unsigned fks_log2(uint32_t number)
{
    unsigned bits = 0;
    while (number >> bits > 1)
        bits++;
    return bits;
}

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

/* Whether the bucket's keys all get different slots under `multiplier`. */
static inline bool fks_separates(const struct fks_search *search, uint64_t multiplier,
                                 uint32_t size, uint64_t *scratch)
{
    fks_scratch_clear(scratch, size);
    for (uint32_t i = 0; i < search->count; i++) {
        const uint32_t place =
            fks_table_place(search->table, search->members[i].hash, multiplier, size);
        if (place >= size || !fks_scratch_take(scratch, place))
            return false;
    }
    return true;
}

/* Stores the first of `tries` multipliers that separates the bucket's keys, if any does. Every
   bucket tries the same ones, so a new key changes the function of its own bucket alone. */
static inline bool fks_find_multiplier(const struct fks_search *search, uint32_t size,
                                       uint32_t tries, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    struct fks_random random = *search->random;
    for (uint32_t i = 0; search->count <= size && i < tries; i++) {
        const uint64_t multiplier = fks_draw_factor(&random, table->hash_bits);
        table->stats.level2_tries += search->count > 0;
        if (fks_separates(search, multiplier, size, scratch)) {
            table->buckets[search->bucket].multiplier = multiplier;
            return true;
        }
    }
    return false;
}

#endif
