/* A bit set in front of a string table. It turns most misses away after a few cycles, so a caller
   that branches on the answer learns it before a full lookup could finish. It has no say in a
   "yes". */
#ifndef FKS_MISS_FILTER_H
#define FKS_MISS_FILTER_H

#include "fks/reduction.h"

enum fks_filter_kind {
    FKS_NO_FILTER,
    FKS_BYTE_FILTER,      /* a bit from the length and three bytes, ahead of all else */
    FKS_LONG_HASH_FILTER, /* a bit from the hash of a long key */
    FKS_HASH_FILTER,      /* two bits from the hash of any key */
};

/* A sum of what a byte filter sees of a key, each times its weight. */
struct fks_weights {
    unsigned first;
    unsigned third;
    unsigned last;
    unsigned len;
};

struct fks_miss_filter {
    enum fks_filter_kind kind;
    uint32_t row_count; /* a power of two */
    uint64_t *rows;
    /* For a byte filter. */
    struct fks_weights row;
    struct fks_weights bit;
    unsigned case_bit; /* set in each byte first */
};

/* Chooses the kind that pays, if any, and fills it. `keys` are folded, and `hashes` has theirs.
   Returns false when memory runs out. */
bool fks_miss_filter_build(struct fks_miss_filter *filter, const struct fks_keys *keys,
                           const struct fks_reduction *reduction, const uint64_t *hashes);

/* False only if `key`, which has this hash, is not in the set. */
bool fks_miss_filter_admits(const struct fks_miss_filter *filter, struct fks_key key,
                            uint64_t hash);

#endif
