/* The compact layout: two to four keys a bucket, and hardly more slots than keys. */
#include "fks/build.h"
#include "fks/layout.h"

enum {
    KEYS_PER_BUCKET = 4,
    /* Multipliers tried at each size. A small set can afford a tighter table. */
    SMALL_SET_TRIES = 4096,
    LARGE_SET_TRIES = 192,
    FEW_SLOTS = 32,
};

static uint32_t size_table(struct fks_table *table)
{
    /* Powers of two need no division, and change so seldom that one more key moves no others. */
    table->bits = 1;
    while ((uint32_t)KEYS_PER_BUCKET << table->bits < table->keys.count)
        table->bits++;
    table->bucket_count = UINT32_C(1) << table->bits;
    return 4 * table->keys.count - 1;
}

static bool balanced(const struct fks_table *table, uint64_t squares)
{
    /* Twice what a random function gives on average. */
    const uint64_t count = table->keys.count;
    return squares <= 2 * (count + count * count / table->bucket_count);
}

/* For nearly every bucket. The sum of the slots' bits is their union only if none is repeated. */
static bool separates_few(const uint32_t *rests, uint32_t count, uint32_t multiplier, uint32_t size)
{
    uint64_t sum = 0;
    uint64_t taken = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint64_t bit = UINT64_C(1) << phf_place(rests[i], multiplier, size);
        sum += bit;
        taken |= bit;
    }
    return sum == taken;
}

static bool separates_many(const struct fks_search *search, uint32_t multiplier, uint32_t size,
                           uint64_t *scratch)
{
    fks_scratch_clear(scratch, size);
    for (uint32_t i = 0; i < search->count; i++) {
        const uint32_t rest = phf_rest_of(search->members[i].hash, search->table->bits);
        if (!fks_scratch_take(scratch, (uint32_t)phf_place(rest, multiplier, size)))
            return false;
    }
    return true;
}

static uint32_t search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    const bool small_set = table->keys.count <= FKS_SMALL_SET;
    const uint32_t tries = small_set ? SMALL_SET_TRIES : LARGE_SET_TRIES;
    const uint32_t mask = small_set ? UINT16_MAX : UINT32_MAX;
    const uint64_t square = (uint64_t)search->count * search->count;
    const uint32_t largest = square < search->room ? (uint32_t)square : search->room;

    uint32_t rests[FEW_SLOTS];
    for (uint32_t i = 0; i < search->count && i < FEW_SLOTS; i++)
        rests[i] = phf_rest_of(search->members[i].hash, table->bits);

    /* Every bucket tries the same multipliers, so its function depends on its own keys alone. */
    struct fks_random random = *search->random;
    for (uint32_t size = search->count; size <= largest;) {
        for (uint32_t i = 0; i < tries; i++) {
            const uint32_t multiplier = ((uint32_t)fks_random_next(&random) & mask) | 1;
            if (size <= FEW_SLOTS ? separates_few(rests, search->count, multiplier, size)
                                  : separates_many(search, multiplier, size, scratch)) {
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

const struct fks_layout_rules fks_compact_rules = {size_table, balanced, search_bucket};
