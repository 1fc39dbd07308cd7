/* The tight and narrow forms: two to four keys a bucket, and hardly more slots than keys. */
#include "fks/form.h"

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
    table->bits = table->form == FKS_NARROW ? 0 : 1;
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
        const uint64_t bit = UINT64_C(1) << phf_scale(rests[i] * multiplier, size);
        sum += bit;
        taken |= bit;
    }
    return sum == taken;
}

/* Multipliers are as narrow as the number of buckets allows. */
static uint32_t multiplier_mask(const struct fks_table *table)
{
    if (table->reduction.short_method == FKS_MIX16)
        return UINT8_MAX;
    return table->keys.count <= FKS_SMALL_SET ? UINT16_MAX : UINT32_MAX;
}

static uint32_t most_slots(const struct fks_search *search)
{
    const struct fks_table *const table = search->table;
    const uint32_t widest = table->reduction.short_method == FKS_MIX16 ? UINT8_MAX : UINT16_MAX;
    const uint32_t room =
        table->form == FKS_NARROW && widest < search->room ? widest : search->room;
    const uint64_t square = (uint64_t)search->count * search->count;
    return square < room ? (uint32_t)square : room;
}

static uint32_t search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    const uint32_t tries = table->keys.count <= FKS_SMALL_SET ? SMALL_SET_TRIES : LARGE_SET_TRIES;
    const uint32_t mask = multiplier_mask(table);
    const uint32_t largest = most_slots(search);
    const uint32_t few = table->form == FKS_TIGHT ? FEW_SLOTS : 0;

    uint32_t rests[FEW_SLOTS];
    for (uint32_t i = 0; i < search->count && i < FEW_SLOTS; i++)
        rests[i] = fks_table_rest(table, search->members[i].hash);

    /* Every bucket tries the same multipliers, so its function depends on its own keys alone. */
    struct fks_random random = *search->random;
    for (uint32_t size = search->count; size <= largest;) {
        for (uint32_t i = 0; i < tries; i++) {
            const uint32_t multiplier = ((uint32_t)fks_random_next(&random) & mask) | 1;
            if (size <= few ? separates_few(rests, search->count, multiplier, size)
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

const struct fks_form_rules fks_tight_rules = {size_table, balanced, search_bucket};
