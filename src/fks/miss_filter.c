#include "fks/miss_filter.h"

#include <stdlib.h>
#include <string.h>

#include "fks/allocate.h"

enum {
    /* A key "clashes" if an earlier key has already set its bit of a byte filter. Misses tend to
       look like the keys, so the share of misses that pass the filter is about twice the share of
       keys that clash. These two limits are percentages of the keys. */
    FEW_CLASHES = 3,
    MOST_CLASHES = 15,
    BITS_PER_KEY = 28,
    /* Up to this many keys, few enough have the same length that the length alone can choose the
       row. */
    MAX_KEYS_FOR_LENGTH_ROWS = 32,
    CASE_BIT = 0x20,
};

/* A weighted sum of a string's length and a few of its bytes. Each member is the weight of one
   part: the first byte, the byte a quarter of the way in, and so on. */
struct sum {
    uint8_t first, quarter, middle, last, len;
};

/* The candidates for a byte filter, quickest first. If the length alone chooses the row, the
   processor can fetch the row while it reads the bytes. */
static const struct byte_sums {
    struct sum row, bit;
    uint32_t most_keys; /* with more keys, the sums reach too few of the bits */
    uint32_t cost;      /* a penalty for extra work, as a percentage of clashes */
} byte_filters[] = {
    {{.len = 1}, {.first = 1, .last = 4}, MAX_KEYS_FOR_LENGTH_ROWS, 0},
    {{.middle = 1, .len = 8}, {.first = 1, .last = 4}, FKS_SMALL_SET, 0},
    {{.first = 1, .middle = 8}, {.last = 1, .len = 8}, FKS_SMALL_SET, 0},
    {{.first = 1, .last = 4, .quarter = 32}, {.middle = 1, .len = 8}, FKS_SMALL_SET, 3},
};

/* Returns `weight` times the byte at offset len / `divisor` - `back`. A divisor of 0 means the
   first byte. */
static fks_term weigh_byte(struct fks_formula *formula, unsigned weight, unsigned divisor,
                           unsigned back, uint32_t modulus)
{
    if (weight == 0)
        return 0;
    const fks_term offset =
        divisor > 0 ? fks_apply(formula, fks_length(formula), FKS_DIVIDE, divisor) : 0;
    const fks_term byte = fks_load(formula, (struct fks_load){1, offset, .back = back});
    /* The modulus is a power of two, so a large weight moves the case bit out of the sum. */
    const bool shows_case = formula->ignore_case && (weight * CASE_BIT & (modulus - 1)) != 0;
    return fks_apply(formula, fks_apply(formula, byte, FKS_OR, shows_case ? CASE_BIT : 0),
                     FKS_MULTIPLY, weight);
}

/* Returns the term for the sum, modulo a power of two. The string must not be empty. */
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

struct fks_filter_bits fks_byte_filter_bits(const struct fks_miss_filter *filter,
                                            struct fks_key key)
{
    struct fks_values values;
    if (filter->kind != FKS_BYTE_FILTER || key.len == 0)
        return (struct fks_filter_bits){0, 0};
    fks_evaluate(&filter->formula, &key, 1, &values);
    return fks_filter_bits_of(filter->filter_terms, &values, 0);
}

/* Fills the filter using these sums, and returns how many keys clash. */
static uint32_t fill(struct fks_miss_filter *filter, const struct fks_keys *keys,
                     struct byte_sums sums)
{
    const uint32_t row_count = fks_miss_filter_row_count(filter);
    filter->formula = (struct fks_formula){.ignore_case = keys->ignore_case};
    filter->filter_terms.row = describe_sum(&filter->formula, sums.row, row_count);
    filter->filter_terms.bit = describe_sum(&filter->formula, sums.bit, 64);
    filter->filter_terms.other_bit = filter->filter_terms.bit;
    memset(filter->rows, 0, row_count * sizeof *filter->rows);

    uint32_t clashes = 0;
    for (uint32_t i = 0; i < keys->count; i++) {
        const struct fks_filter_bits filter_bits =
            fks_byte_filter_bits(filter, fks_key_at(keys, i));
        clashes += (filter->rows[filter_bits.row] & filter_bits.bits) != 0;
        filter->rows[filter_bits.row] |= filter_bits.bits;
    }
    return clashes;
}

/* Chooses the first candidate that has few clashes, or else the best one. Returns whether that
   filter is good enough to use. */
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
    /* If all the keys have one length and fit in 8 bytes, the whole lookup is as quick as a
       filter. */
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

    /* A table that does not fit in the cache gets a hash filter that is small enough to fit. A
       smaller table gets one only if most of its keys are long. Short keys are compared fastest
       without any branch, but comparing long keys needs a branch anyway, and the filter decides
       that branch sooner. */
    if (count > FKS_MAX_CACHED_KEYS)
        return make_rows(filter, FKS_HASH_FILTER, 4 * count);
    return 2 * reduction->long_count <= keys->count ||
           make_rows(filter, FKS_HASH_FILTER, 16 * count);
}

struct fks_filter_terms fks_miss_filter_describe(const struct fks_miss_filter *filter,
                                                 struct fks_formula *formula, fks_term spread)
{
    if (filter->kind != FKS_HASH_FILTER)
        return (struct fks_filter_terms){0, 0, 0};
    const fks_term row = fks_apply(formula, spread, FKS_SHIFT_RIGHT, 64 - filter->row_bits);
    struct fks_filter_terms filter_terms = {
        .row = fks_name(formula, "filter_row_", FKS_SIZE_T, fks_cast(formula, FKS_SIZE_T, row))};
    filter_terms.bit =
        fks_apply(formula, fks_apply(formula, spread, FKS_SHIFT_RIGHT, 32), FKS_MODULO, 64);
    filter_terms.other_bit =
        fks_apply(formula, fks_apply(formula, spread, FKS_SHIFT_RIGHT, 38), FKS_MODULO, 64);
    return filter_terms;
}
