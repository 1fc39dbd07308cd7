/* A Bloom filter on the hash of a string, which spares most misses both levels of the table. */
#ifndef FKS_BLOOM_H
#define FKS_BLOOM_H

#include "fks/keys.h"

struct fks_bloom {
    uint32_t *rows;    /* NULL for no sieve */
    int bits;          /* log2 of the rows */
    bool every_length; /* otherwise only long keys go through it */
};

/* Makes an empty sieve, if one would pay in a compact table of these keys with 2^bucket_bits
   buckets. `has_filter` is whether misses meet a filter first. Returns false if out of memory. */
bool fks_bloom_create(struct fks_bloom *sieve, const struct fks_keys *keys, int bucket_bits,
                      bool has_filter);

uint32_t fks_bloom_row_count(const struct fks_bloom *sieve);

/* Enters the key at `index`, which has this hash. */
void fks_bloom_add(struct fks_bloom *sieve, const struct fks_keys *keys, uint32_t index,
                   uint64_t hash);

/* False only if no key has this length and hash. */
bool fks_bloom_admits(const struct fks_bloom *sieve, size_t len, uint64_t hash);

#endif
