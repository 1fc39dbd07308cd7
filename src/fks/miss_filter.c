#include "fks/miss_filter.h"

#include <stdlib.h>

#include "fks/allocate.h"

enum {
    /* At most one key in this many may find its bit of a byte filter already set. */
    KEYS_PER_CLASH = 10,
    /* Up to this many, the first byte and the length alone reach every row, and do so soonest. */
    FEW_ROWS = 64,
    /* Up to this many keys, a byte filter has this many bits for each, or more. */
    MAX_ROOMY_KEYS = 256,
    ROOMY_BITS_PER_KEY = 25,
    /* Beyond this many strings, the slots are unlikely to stay in a level-2 cache. */
    MAX_CACHED_KEYS = 1 << 17,
};

struct spot {
    uint32_t row;
    uint64_t bits; /* 0 for a key that does not go through the filter */
};

static uint32_t weigh(const struct fks_miss_filter *filter, struct fks_weights weights,
                      struct fks_key key)
{
    const size_t third = fks_third(key.len);
    return weights.first * (key.bytes[0] | filter->case_bit) +
           weights.third * (key.bytes[third] | filter->case_bit) +
           weights.last * (key.bytes[key.len - 1] | filter->case_bit) +
           weights.len * (uint32_t)key.len;
}

static struct spot spot_of(const struct fks_miss_filter *filter, struct fks_key key, uint64_t hash)
{
    if (filter->kind == FKS_NO_FILTER || key.len == 0 ||
        (filter->kind == FKS_LONG_HASH_FILTER && key.len <= FKS_MAX_SHORT_LEN))
        return (struct spot){0, 0};
    if (filter->kind == FKS_BYTE_FILTER)
        return (struct spot){weigh(filter, filter->row, key) % filter->row_count,
                             UINT64_C(1) << weigh(filter, filter->bit, key) % 64};
    const uint32_t top = (uint32_t)(hash >> 32);
    return (struct spot){(uint32_t)phf_scale(top, filter->row_count),
                         filter->kind == FKS_HASH_FILTER ? phf_bloom_bits(top)
                                                         : UINT64_C(1) << top % 64};
}

static uint32_t rows_for(uint32_t key_count, uint32_t bits_per_key)
{
    uint32_t rows = 2;
    while (UINT64_C(64) * rows < (uint64_t)key_count * bits_per_key)
        rows *= 2;
    return rows;
}

/* Enters every key, and counts in `*clashes` those that found their bits set. */
static bool fill(struct fks_miss_filter *filter, const struct fks_keys *keys,
                 const uint64_t *hashes, uint32_t *clashes)
{
    filter->rows = fks_allocate(filter->row_count, sizeof *filter->rows);
    for (uint32_t i = 0; filter->rows && i < keys->count; i++) {
        const struct spot spot = spot_of(filter, fks_key_at(keys, i), hashes[i]);
        *clashes += (filter->rows[spot.row] & spot.bits) != 0;
        filter->rows[spot.row] |= spot.bits;
    }
    return filter->rows != NULL;
}

static struct fks_miss_filter byte_filter_for(const struct fks_keys *keys)
{
    const uint32_t rows =
        rows_for(keys->count, keys->count <= MAX_ROOMY_KEYS ? ROOMY_BITS_PER_KEY : 16);
    const bool few = rows <= FEW_ROWS;
    return (struct fks_miss_filter){
        .kind = FKS_BYTE_FILTER,
        .row_count = rows,
        .row = {.first = 1, .third = few ? 0 : 8, .len = few ? 4 : 0},
        .bit = {.last = few ? 1 : 2, .third = few ? 2 : 0, .len = few ? 0 : 1},
        .case_bit = keys->ignore_case ? 0x20 : 0,
    };
}

bool fks_miss_filter_build(struct fks_miss_filter *filter, const struct fks_keys *keys,
                           const struct fks_reduction *reduction, const uint64_t *hashes)
{
    uint32_t clashes = 0;
    *filter = (struct fks_miss_filter){0};
    /* Some lookups take no longer than a filter would. */
    if (keys->type != FKS_STRING || (reduction->loads.word_count == 1 && !reduction->loads.has_len))
        return true;

    if (keys->count <= FKS_SMALL_SET) {
        *filter = byte_filter_for(keys);
        if (!fill(filter, keys, hashes, &clashes))
            return false;
        /* Misses tend to look like the keys, so the keys that clash with an earlier one show how
           many misses would pass: about twice their share. */
        if (clashes * KEYS_PER_CLASH <= keys->count)
            return true;
        free(filter->rows);
        *filter = (struct fks_miss_filter){0};
    }

    /* In the cache, a short key is best compared without a branch. A long one takes a branch in any
       case, and a filter settles it sooner. Out of the cache, the filter has to stay in it. */
    if (keys->count > MAX_CACHED_KEYS)
        *filter = (struct fks_miss_filter){.kind = FKS_HASH_FILTER,
                                           .row_count = rows_for(keys->count, 4)};
    else if (2 * reduction->long_count > keys->count)
        *filter = (struct fks_miss_filter){.kind = FKS_LONG_HASH_FILTER,
                                           .row_count = rows_for(keys->count, 16)};
    return filter->kind == FKS_NO_FILTER || fill(filter, keys, hashes, &clashes);
}

bool fks_miss_filter_admits(const struct fks_miss_filter *filter, struct fks_key key, uint64_t hash)
{
    const struct spot spot = spot_of(filter, key, hash);
    return spot.bits == 0 || (spot.bits & ~filter->rows[spot.row]) == 0;
}
