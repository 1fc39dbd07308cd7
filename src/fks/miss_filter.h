/* A bit set in front of a string table. It turns most misses away after a few cycles, so a caller
   that branches on the answer learns it before a full lookup could finish. It has no say in a
   "yes". */
#ifndef FKS_MISS_FILTER_H
#define FKS_MISS_FILTER_H

#include "fks/reduction.h"

enum fks_filter_kind {
    FKS_NO_FILTER,
    FKS_BYTE_FILTER, /* one bit, chosen by the length and a few bytes, before any hashing */
    FKS_HASH_FILTER, /* two bits, chosen by the hash */
};

/* The terms for a key's row of the filter and its bits there. No row means no test. */
struct fks_probe {
    fks_term row;
    fks_term bit;
    fks_term other_bit; /* may be the same term */
};

struct fks_miss_filter {
    enum fks_filter_kind kind;
    unsigned row_bits; /* log2 of the number of rows */
    uint64_t *rows;
    /* For a byte filter, which takes any string but the empty one. */
    struct fks_formula formula;
    struct fks_probe probe;
};

/* Chooses the kind that pays, if any. A byte filter is filled, and any other left clear. Returns
   false when memory runs out. */
bool fks_miss_filter_choose(struct fks_miss_filter *filter, const struct fks_keys *keys,
                            const struct fks_reduction *reduction);

/* The probe of a hash filter from fks_spread()'s term. */
struct fks_probe fks_miss_filter_describe(const struct fks_miss_filter *filter,
                                          struct fks_formula *formula, fks_term spread);

static inline uint32_t fks_miss_filter_row_count(const struct fks_miss_filter *filter)
{
    return filter->kind == FKS_NO_FILTER ? 0 : UINT32_C(1) << filter->row_bits;
}

struct fks_mark {
    uint32_t row;
    uint64_t bits; /* 0 for a key that does not go through the filter */
};

static inline struct fks_mark fks_mark_of(struct fks_probe probe, const struct fks_values *values,
                                          uint32_t at)
{
    const uint64_t bit = probe.row != 0;
    return (struct fks_mark){(uint32_t)values->of[probe.row][at],
                             bit << values->of[probe.bit][at] |
                                 bit << values->of[probe.other_bit][at]};
}

static inline bool fks_miss_filter_admits(const struct fks_miss_filter *filter,
                                          struct fks_mark mark)
{
    return mark.bits == 0 || (mark.bits & ~filter->rows[mark.row]) == 0;
}

/* The mark of one string in a byte filter, and no mark under any other kind. */
struct fks_mark fks_miss_filter_glance(const struct fks_miss_filter *filter, struct fks_key key);

#endif
