/* The tight and narrow forms. A bucket has two to four keys on average, and the table has hardly
   more slots than keys. */
#include "fks/form.h"

enum {
    KEYS_PER_BUCKET = 4,
    /* How many multipliers are tried before a bucket gets more slots. For a small set there is time
       to try more. */
    SMALL_SET_TRIES = 4096,
    LARGE_SET_TRIES = 192,
    FEW_SLOTS = 32,
};

_Static_assert(FEW_SLOTS <= UINT64_MAX >> FEW_SLOTS, "the sum in separates_few() must not wrap");

static uint32_t tight_choose_bucket_count(struct fks_table *table)
{
    /* With a power of two, the lookup needs no division. The count also changes so seldom that
       adding a key rarely moves the others. */
    table->bucket_count = table->form == FKS_NARROW ? 1 : 2;
    while (KEYS_PER_BUCKET * table->bucket_count < table->keys.count)
        table->bucket_count *= 2;
    return 4 * table->keys.count - 1;
}

static unsigned tight_add_level1_terms(struct fks_draft draft)
{
    struct fks_route *const route = draft.route;
    struct fks_formula *const formula = &route->formula;
    const uint32_t count = draft.table->bucket_count;
    if (draft.table->form == FKS_NARROW) {
        route->bucket = fks_apply(formula, draft.reduced.number, FKS_MODULO, count);
        route->hash = draft.reduced.second ? draft.reduced.second : draft.reduced.number;
        return draft.reduced.bits;
    }
    /* Level 2 gets the bits just below those of level 1. */
    route->bucket = fks_apply(formula, route->spread, FKS_SHIFT_RIGHT, 64 - fks_log2(count));
    route->hash = fks_cast(
        formula, 32, fks_apply(formula, route->spread, FKS_SHIFT_RIGHT, 32 - fks_log2(count)));
    return 32;
}

static bool tight_balanced(const struct fks_table *table, uint64_t squared_sizes,
                           uint32_t largest_size)
{
    /* The limit is twice the sum that a random function gives on average. */
    const uint64_t count = table->keys.count;
    (void)largest_size;
    return squared_sizes <= 2 * (count + count * count / table->bucket_count);
}

/* A faster fks_separates() for a bucket of up to FEW_SLOTS slots, which nearly every bucket is.
   Each slot is one bit. Adding the bits gives the same result as ORing them only if no slot is
   repeated. */
static bool separates_few(const struct fks_search *search, uint32_t multiplier, uint32_t size)
{
    uint64_t sum = 0;
    uint64_t taken = 0;
    for (uint32_t i = 0; i < search->count; i++) {
        const uint64_t bit = UINT64_C(1)
                             << phf_place32((uint32_t)search->members[i].hash, multiplier, size);
        sum += bit;
        taken |= bit;
    }
    return sum == taken;
}

/* Narrow multipliers take fewer bytes. They have 8 bits if the hash has 16. Otherwise they have 16
   bits in a small table, and 32 in a large one. */
static uint32_t multiplier_mask(const struct fks_table *table)
{
    if (table->hash_bits == 16)
        return UINT8_MAX;
    return table->keys.count <= FKS_SMALL_SET ? UINT16_MAX : UINT32_MAX;
}

static uint32_t most_slots(const struct fks_search *search)
{
    const struct fks_table *const table = search->table;
    const uint32_t widest = table->hash_bits == 16 ? UINT8_MAX : UINT16_MAX;
    const uint32_t room =
        table->form == FKS_NARROW && widest < search->room ? widest : search->room;
    const uint64_t square = (uint64_t)search->count * search->count;
    return square < room ? (uint32_t)square : room;
}

static uint32_t tight_search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    const uint32_t tries = table->keys.count <= FKS_SMALL_SET ? SMALL_SET_TRIES : LARGE_SET_TRIES;
    const uint32_t mask = multiplier_mask(table);
    const uint32_t largest = most_slots(search);
    const uint32_t few = table->form == FKS_TIGHT ? FEW_SLOTS : 0;

    /* Every bucket tries the same sequence of multipliers, so a bucket's multiplier depends only on
       its own keys. */
    struct fks_random random = *search->random;
    for (uint32_t size = search->count; size <= largest;) {
        for (uint32_t i = 0; i < tries; i++) {
            const uint32_t multiplier = ((uint32_t)fks_random_next(&random) & mask) | 1;
            if (size <= few ? separates_few(search, multiplier, size)
                            : fks_separates(search, multiplier, size, scratch)) {
                table->stats.level2_tries += i + 1;
                table->buckets[search->bucket].multiplier = multiplier;
                return size;
            }
        }
        table->stats.level2_tries += tries;
        const uint32_t next = size + 1 + size / 8;
        size = size < largest && next > largest ? largest : next;
    }
    return 0;
}

const struct fks_form_rules fks_tight_rules = {tight_choose_bucket_count, tight_add_level1_terms,
                                               tight_balanced, tight_search_bucket};
