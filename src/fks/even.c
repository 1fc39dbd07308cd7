/* The even form: every bucket has the same power of two of slots. The flat layout is the case of a
   single bucket, which takes the fewest that will do. */
#include "fks/form.h"

enum {
    /* One draw in 3,000 separates FKS_MAX_FLAT_KEYS keys in this many slots. */
    MAX_FLAT_BITS = 18,
    FLAT_TRIES = 1 << 14,
    /* Enough to fill 15 slots of 16. */
    TRIES = 1 << 17,
    /* Past this many keys, some bucket of eight slots would overflow too often. */
    MAX_KEYS_FOR_EIGHT_SLOTS = 384,
};

static uint32_t size_table(struct fks_table *table)
{
    const uint32_t count = table->keys.count;
    table->bits = 1;
    table->bucket_count = 1;
    if (table->layout == FKS_FLAT) {
        while (table->bits < MAX_FLAT_BITS && UINT32_C(2) << table->bits <= count * count)
            table->bits++;
        return UINT32_C(1) << table->bits;
    }

    while (table->bits < (count <= MAX_KEYS_FOR_EIGHT_SLOTS ? 3 : 4) &&
           UINT32_C(1) << table->bits < count)
        table->bits++;
    /* As many buckets as stay under 4n slots, of 1, 2, 3, 4, 6, 8, 12 and so on. The steps are
       coarse, since each of them moves every key. With few buckets, fewer slots are enough for
       none to overflow. */
    const uint32_t most = (count <= FKS_FEW_KEYS ? 11 * count / 4 : 4 * count - 1) >> table->bits;
    while (2 * table->bucket_count <= most)
        table->bucket_count *= 2;
    if (table->bucket_count / 2 * 3 <= most)
        table->bucket_count += table->bucket_count / 2;
    return table->bucket_count << table->bits;
}

/* A bucket with too many keys fails its own search. */
static bool balanced(const struct fks_table *table, uint64_t squares)
{
    (void)table;
    (void)squares;
    return true;
}

static bool search_size(const struct fks_search *search, uint32_t size, uint32_t tries,
                        uint64_t *scratch)
{
    /* Every bucket tries the same multipliers, so its function depends on its own keys alone. */
    struct fks_random random = *search->random;
    for (uint32_t i = 0; search->count <= size && i < tries; i++) {
        const uint32_t multiplier = (uint32_t)fks_random_next(&random) | 1;
        search->table->stats.level2_tries += search->count > 0;
        if (fks_separates(search, multiplier, size, scratch)) {
            search->table->buckets[search->bucket].multiplier = multiplier;
            return true;
        }
    }
    return false;
}

static uint32_t search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    if (table->layout != FKS_FLAT)
        return search_size(search, 1U << table->bits, TRIES, scratch) ? 1U << table->bits : 0;
    for (table->bits = 1; UINT32_C(1) << table->bits <= search->room; table->bits++)
        if (search_size(search, UINT32_C(1) << table->bits, FLAT_TRIES, scratch))
            return UINT32_C(1) << table->bits;
    return 0;
}

const struct fks_form_rules fks_even_rules = {size_table, balanced, search_bucket};
