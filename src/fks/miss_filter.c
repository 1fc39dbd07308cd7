#include "fks/miss_filter.h"

#include <stdlib.h>
#include <string.h>

#include "fks/allocate.h"

enum {
    /* Misses tend to look like the keys, so the keys that find their bit of a byte filter set show
       how many misses would pass: about twice their share. Both of these are percentages. */
    FEW_CLASHES = 3,
    MOST_CLASHES = 15,
    BITS_PER_KEY = 28,
    /* Up to this many keys, so few have one length that it can choose the row alone. */
    MAX_KEYS_FOR_LENGTH_ROWS = 32,
    CASE_BIT = 0x20,
};

/* A sum of a string's length and a few of its bytes, given by the weight of each part. */
struct sum {
    uint8_t first, quarter, middle, last, len;
};

/* The quickest comes first. A row that the length chooses is fetched along with the bytes. */
static const struct byte_sums {
    struct sum row, bit;
    uint32_t most_keys; /* past which the sums cannot reach enough of the bits */
    uint32_t cost;      /* of more work than the others, as a percentage of clashes */
} byte_filters[] = {
    {{.len = 1}, {.first = 1, .last = 4}, MAX_KEYS_FOR_LENGTH_ROWS, 0},
    {{.middle = 1, .len = 8}, {.first = 1, .last = 4}, FKS_SMALL_SET, 0},
    {{.first = 1, .middle = 8}, {.last = 1, .len = 8}, FKS_SMALL_SET, 0},
    {{.first = 1, .last = 4, .quarter = 32}, {.middle = 1, .len = 8}, FKS_SMALL_SET, 3},
};

/* The byte at the length over `divisor`, less `back`. A divisor of 0 is for the first. */
static fks_term weigh_byte(struct fks_formula *formula, unsigned weight, unsigned divisor,
                           unsigned back, uint32_t modulus)
{
    if (weight == 0)
        return 0;
    const fks_term offset =
        divisor > 0 ? fks_apply(formula, fks_length(formula), FKS_DIVIDE, divisor) : 0;
    const fks_term byte = fks_load(formula, (struct fks_load){1, offset, .back = back});
    const bool shows_case = formula->ignore_case && weight * CASE_BIT % modulus != 0;
    return fks_apply(formula, fks_apply(formula, byte, FKS_OR, shows_case ? CASE_BIT : 0),
                     FKS_MULTIPLY, weight);
}

/* The sum for a string that is not empty, modulo a power of two. */
static fks_term describe_sum(struct fks_formula *formula, struct sum sum, uint32_t modulus)
{
    fks_term total = weigh_byte(formula, sum.first, 0, 0, modulus);
    total = fks_join(formula, total, FKS_ADD, weigh_byte(formula, sum.quarter, 4, 0, modulus));
    total = fks_join(formula, total, FKS_ADD, weigh_byte(formula, sum.middle, 2, 0, modulus));
    total = fks_join(formula, total, FKS_ADD, weigh_byte(formula, sum.last, 1, 1, modulus));
    if (sum.len > 0)
        total = fks_join(formula, total, FKS_ADD,
                         fks_apply(formula, fks_length(formula), FKS_MULTIPLY, sum.len));
    return fks_apply(formula, total, FKS_MODULO, modulus);
}

static bool make_rows(struct fks_miss_filter *filter, enum fks_filter_kind kind, uint64_t bits)
{
    free(filter->rows);
    *filter = (struct fks_miss_filter){kind, .row_bits = 1};
    while (UINT64_C(64) << filter->row_bits < bits)
        filter->row_bits++;
    filter->rows = fks_allocate(fks_miss_filter_row_count(filter), sizeof *filter->rows);
    return filter->rows != NULL;
}

struct fks_mark fks_miss_filter_glance(const struct fks_miss_filter *filter, struct fks_key key)
{
    struct fks_values values;
    if (filter->kind != FKS_BYTE_FILTER || key.len == 0)
        return (struct fks_mark){0, 0};
    fks_evaluate(&filter->formula, &key, 1, &values);
    return fks_mark_of(filter->probe, &values, 0);
}

/* Fills the filter by these sums, and returns how many keys found their bit already set. */
static uint32_t fill(struct fks_miss_filter *filter, const struct fks_keys *keys,
                     struct byte_sums sums)
{
    const uint32_t row_count = fks_miss_filter_row_count(filter);
    filter->formula = (struct fks_formula){.ignore_case = keys->ignore_case};
    filter->probe.row = describe_sum(&filter->formula, sums.row, row_count);
    filter->probe.bit = describe_sum(&filter->formula, sums.bit, 64);
    filter->probe.other_bit = filter->probe.bit;
    memset(filter->rows, 0, row_count * sizeof *filter->rows);

    uint32_t clashes = 0;
    for (uint32_t i = 0; i < keys->count; i++) {
        const struct fks_mark mark = fks_miss_filter_glance(filter, fks_key_at(keys, i));
        clashes += (filter->rows[mark.row] & mark.bits) != 0;
        filter->rows[mark.row] |= mark.bits;
    }
    return clashes;
}

/* Takes the first with few clashes, or else the best. Returns whether it pays. */
static bool choose_sums(struct fks_miss_filter *filter, const struct fks_keys *keys)
{
    size_t best = 0;
    uint32_t lowest = UINT32_MAX;
    for (size_t i = 0; i < sizeof byte_filters / sizeof *byte_filters; i++) {
        if (keys->count > byte_filters[i].most_keys)
            continue;
        const uint32_t score =
            100 * fill(filter, keys, byte_filters[i]) + byte_filters[i].cost * keys->count;
        if (score <= FEW_CLASHES * keys->count)
            return true;
        if (score < lowest) {
            best = i;
            lowest = score;
        }
    }
    return 100 * fill(filter, keys, byte_filters[best]) <= MOST_CLASHES * keys->count;
}

bool fks_miss_filter_choose(struct fks_miss_filter *filter, const struct fks_keys *keys,
                            const struct fks_reduction *reduction)
{
    const uint64_t count = keys->count;
    /* A lookup of one word of one length takes no longer than a filter would. */
    if (keys->type != FKS_STRING ||
        (fks_has_one_length(reduction) && reduction->padding.size <= sizeof(uint64_t)))
        return true;

    if (count <= FKS_SMALL_SET) {
        if (!make_rows(filter, FKS_BYTE_FILTER, BITS_PER_KEY * count))
            return false;
        if (choose_sums(filter, keys))
            return true;
        filter->kind = FKS_NO_FILTER;
    }

    /* In the cache, a short key is best compared without a branch. A long one takes a branch in any
       case, and a filter settles it sooner. Out of the cache, the filter has to stay in it. */
    if (count > FKS_MAX_CACHED_KEYS)
        return make_rows(filter, FKS_HASH_FILTER, 4 * count);
    return 2 * reduction->long_count <= keys->count ||
           make_rows(filter, FKS_HASH_FILTER, 16 * count);
}

struct fks_probe fks_miss_filter_describe(const struct fks_miss_filter *filter,
                                          struct fks_formula *formula, fks_term spread)
{
    if (filter->kind != FKS_HASH_FILTER)
        return (struct fks_probe){0, 0, 0};
    const fks_term row = fks_apply(formula, spread, FKS_SHIFT_RIGHT, 64 - filter->row_bits);
    struct fks_probe probe = {
        .row = fks_name(formula, "filter_row_", FKS_SIZE_T, fks_cast(formula, FKS_SIZE_T, row))};
    probe.bit = fks_apply(formula, fks_apply(formula, spread, FKS_SHIFT_RIGHT, 32), FKS_MODULO, 64);
    probe.other_bit =
        fks_apply(formula, fks_apply(formula, spread, FKS_SHIFT_RIGHT, 38), FKS_MODULO, 64);
    return probe;
}
