/* The filter is an array of bits that a string lookup tests first. Every key's bits are set, so a
   query that finds a clear bit is not a key. This rejects most misses within a few cycles. A query
   that passes the filter still goes through the whole lookup. */
#ifndef FKS_MISS_FILTER_H
#define FKS_MISS_FILTER_H

#include "fks/reduction.h"

enum fks_filter_kind {
    FKS_NO_FILTER,
    FKS_BYTE_FILTER, /* one bit, chosen by the length and a few bytes, before any hashing */
    FKS_HASH_FILTER, /* two bits, chosen by the hash */
};

/* The terms that choose a key's row of the filter, and its bits in that row. A row is 64 bits. If
   `row` is term 0, there is no test. */
struct fks_filter_terms {
    fks_term row;
    fks_term bit;
    fks_term other_bit; /* the same term as `bit`, if only one bit is tested */
};

struct fks_miss_filter {
    enum fks_filter_kind kind;
    unsigned row_bits; /* log2 of the number of rows */
    uint64_t *rows;
    /* These two are only for a byte filter. The formula works for any string except the empty
       one. */
    struct fks_formula formula;
    struct fks_filter_terms filter_terms;
};

/* Chooses the kind of filter that speeds this key set up, which may be none. A byte filter is
   filled here. A hash filter is left clear, because the hash is not known yet. Returns false if
   memory runs out. */
bool fks_miss_filter_choose(struct fks_miss_filter *filter, const struct fks_keys *keys,
                            const struct fks_reduction *reduction);

/* Adds the terms of a hash filter to a formula. `spread` is the result of fks_spread(). */
struct fks_filter_terms fks_miss_filter_describe(const struct fks_miss_filter *filter,
                                                 struct fks_formula *formula, fks_term spread);

static inline uint32_t fks_miss_filter_row_count(const struct fks_miss_filter *filter)
{
    return filter->kind == FKS_NO_FILTER ? 0 : UINT32_C(1) << filter->row_bits;
}

/* The bits of the filter that one key needs. */
struct fks_filter_bits {
    uint32_t row;
    uint64_t bits; /* 0 for a key that does not go through the filter */
};

static inline struct fks_filter_bits fks_filter_bits_of(struct fks_filter_terms filter_terms,
                                                        const struct fks_values *values,
                                                        uint32_t at)
{
    const uint64_t bit = filter_terms.row != 0;
    return (struct fks_filter_bits){(uint32_t)values->of[filter_terms.row][at],
                                    bit << values->of[filter_terms.bit][at] |
                                        bit << values->of[filter_terms.other_bit][at]};
}

static inline bool fks_miss_filter_passes(const struct fks_miss_filter *filter,
                                          struct fks_filter_bits filter_bits)
{
    return filter_bits.bits == 0 || (filter_bits.bits & ~filter->rows[filter_bits.row]) == 0;
}

/* Returns the bits that a string needs in a byte filter. For any other kind of filter, returns no
   bits. */
struct fks_filter_bits fks_byte_filter_bits(const struct fks_miss_filter *filter,
                                            struct fks_key key);

#endif
