/* The flat layout: a single bucket, in the smallest power of two of slots that will do. */
#include "fks/layout.h"

enum {
    /* One draw in 3,000 separates FKS_MAX_FLAT_KEYS keys in this many slots. */
    MAX_SLOTS = 1 << 18,
    TRIES = 1 << 14,
};

static uint32_t size_table(struct fks_table *table)
{
    const uint32_t square = table->keys.count * table->keys.count;
    table->bucket_count = 1;
    return square < MAX_SLOTS ? square : MAX_SLOTS;
}

static bool balanced(const struct fks_table *table, uint64_t squares)
{
    (void)table;
    (void)squares;
    return true;
}

static uint32_t search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    for (int bits = 0; UINT32_C(1) << bits <= search->room; bits++) {
        const uint32_t size = UINT32_C(1) << bits;
        for (int tries = 0; size >= search->count && tries < TRIES; tries++) {
            const uint64_t multiplier = fks_random_next(search->random) | 1;
            uint32_t placed = 0;
            table->stats.level2_tries++;
            fks_scratch_clear(scratch, size);
            while (placed < search->count &&
                   fks_scratch_take(scratch,
                                    phf_place_flat(search->members[placed].hash, multiplier, bits)))
                placed++;
            if (placed == search->count) {
                table->flat_multiplier = multiplier;
                table->bits = bits;
                return size;
            }
        }
    }
    return 0;
}

const struct fks_layout_rules fks_flat_rules = {size_table, balanced, search_bucket};
