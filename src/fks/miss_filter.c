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
    MAX_KEYS_BY_LENGTH = 32,
};

/* The quickest comes first. A row that the length chooses is fetched along with the bytes. */
static const struct {
    struct fks_sum row, bit;
    uint32_t most_keys; /* past which the sums cannot reach enough of the bits */
    uint32_t cost;      /* of more work than the others, as a percentage of clashes */
} byte_filters[] = {
    {{.len = 1}, {.first = 1, .last = 4}, MAX_KEYS_BY_LENGTH, 0},
    {{.middle = 1, .len = 8}, {.first = 1, .last = 4}, FKS_SMALL_SET, 0},
    {{.first = 1, .middle = 8}, {.last = 1, .len = 8}, FKS_SMALL_SET, 0},
    {{.first = 1, .last = 4, .quarter = 32}, {.middle = 1, .len = 8}, FKS_SMALL_SET, 3},
};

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

/* Makes the filter this one of the list, and returns the number of clashes. */
static uint32_t fill(struct fks_miss_filter *filter, const struct fks_keys *keys, size_t choice)
{
    const uint32_t row_count = fks_miss_filter_row_count(filter);
    filter->sums[0] = byte_filters[choice].row;
    filter->sums[1] = byte_filters[choice].bit;
    filter->formula = (struct fks_formula){.ignore_case = keys->ignore_case};
    filter->probe.row = fks_sum_describe(&filter->formula, filter->sums[0], row_count);
    filter->probe.bit = fks_sum_describe(&filter->formula, filter->sums[1], 64);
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
        const uint32_t score = 100 * fill(filter, keys, i) + byte_filters[i].cost * keys->count;
        if (score <= FEW_CLASHES * keys->count)
            return true;
        if (score < lowest) {
            best = i;
            lowest = score;
        }
    }
    return 100 * fill(filter, keys, best) <= MOST_CLASHES * keys->count;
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
           make_rows(filter, FKS_LONG_HASH_FILTER, 16 * count);
}

struct fks_probe fks_miss_filter_describe(const struct fks_miss_filter *filter,
                                          enum fks_class class, struct fks_formula *formula,
                                          fks_term spread)
{
    if (filter->kind != FKS_HASH_FILTER &&
        (filter->kind != FKS_LONG_HASH_FILTER || class != FKS_LONG))
        return (struct fks_probe){0, 0, 0};
    const fks_term row = fks_apply(formula, spread, FKS_SHIFT_RIGHT, 64 - filter->row_bits);
    struct fks_probe probe = {
        .row = fks_name(formula, "filter_row_", FKS_SIZE_T, fks_cast(formula, FKS_SIZE_T, row))};
    probe.bit = fks_apply(formula, fks_apply(formula, spread, FKS_SHIFT_RIGHT, 32), FKS_MODULO, 64);
    probe.other_bit =
        fks_apply(formula, fks_apply(formula, spread, FKS_SHIFT_RIGHT, 38), FKS_MODULO, 64);
    return probe;
}
