/* A form is one way to arrange buckets and slots. This header is the interface between build.c and
   the files that implement the forms. */
#ifndef FKS_FORM_H
#define FKS_FORM_H

#include "fks/table.h"

/* One key of a bucket. */
struct fks_member {
    uint64_t hash;
    uint32_t key;
};

/* One bucket for which a level-2 hash function is to be found. */
struct fks_search {
    struct fks_table *table;
    struct fks_random *random;
    uint32_t bucket;
    const struct fks_member *members;
    uint32_t count; /* of members; it can be 0 only in the even form */
    uint32_t room;  /* the most slots that the bucket may take */
};

/* What a form needs in order to choose level 1 for the short keys, or for the long keys. */
struct fks_draft {
    const struct fks_table *table;
    struct fks_route *route;
    struct fks_random *random;
    struct fks_reduced reduced;
};

struct fks_form_rules {
    /* Sets the table's `bucket_count`, and returns the largest number of slots that the table may
       have. */
    uint32_t (*choose_bucket_count)(struct fks_table *table);
    /* Sets the route's `bucket` and `hash` terms, and returns the width of the hash in bits. */
    unsigned (*add_level1_terms)(struct fks_draft draft);
    /* Returns whether level 1 has spread the keys evenly enough. */
    bool (*balanced)(const struct fks_table *table, uint64_t squared_sizes, uint32_t largest_size);
    /* Finds a hash function that gives each of the bucket's keys its own slot. Stores that
       function, and returns the bucket's number of slots. Returns 0 if it gives up. */
    uint32_t (*search)(const struct fks_search *search, uint64_t *scratch);
};

extern const struct fks_form_rules fks_by_length_rules;
extern const struct fks_form_rules fks_even_rules;
extern const struct fks_form_rules fks_tight_rules;
extern const struct fks_form_rules fks_square_rules;

/* Returns the base-2 logarithm, rounded down. */
static inline unsigned fks_log2(uint32_t number)
{
    unsigned bits = 0;
    while (number >> bits > 1)
        bits++;
    return bits;
}

/* `scratch` has one bit for each slot of a bucket, which records whether the slot is taken. */
static inline void fks_scratch_clear(uint64_t *scratch, uint32_t slots)
{
    for (uint32_t i = 0; i <= slots / 64; i++)
        scratch[i] = 0;
}

/* Marks `slot` as taken, and returns whether it was free. */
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
            fks_table_slot_in_bucket(search->table, search->members[i].hash, multiplier, size);
        if (place >= size || !fks_scratch_take(scratch, place))
            return false;
    }
    return true;
}

/* Tries up to `tries` multipliers, and stores the first that separates the bucket's keys. Every
   bucket tries the same sequence of multipliers, so adding a key changes the multiplier of only
   that key's bucket. */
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
