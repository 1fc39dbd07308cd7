/* A finished perfect-hash table, and lookups in it. */
#ifndef FKS_TABLE_H
#define FKS_TABLE_H

#include "fks/bloom.h"
#include "fks/prefilter.h"
#include "fks/reduction.h"

enum fks_layout { FKS_COMPACT, FKS_CLASSIC, FKS_FLAT };

/* The last entry counts every larger bucket too. */
enum { FKS_HISTOGRAM_SIZE = 17 };

/* A bucket's slots run from its `first` up to that of the next. */
struct fks_bucket {
    uint32_t multiplier; /* compact only */
    uint32_t first;
};

struct fks_affine {
    uint64_t a;
    uint64_t b;
};

struct fks_stats {
    uint32_t level1_tries;
    uint64_t level2_tries; /* over all buckets that have keys, for the level 1 that was kept */
    uint32_t histogram[FKS_HISTOGRAM_SIZE]; /* buckets by their number of keys */
};

struct fks_table {
    struct fks_keys keys;
    enum fks_layout layout;
    struct fks_reduction reduction;
    struct fks_prefilter filter;
    struct fks_bloom sieve;
    uint32_t bucket_count;
    uint32_t slot_count;
    int bits; /* log2 of the buckets (compact) or of the slots (flat) */

    struct fks_bucket *buckets;        /* one more than `bucket_count` */
    struct fks_affine classic_level1;  /* classic only */
    struct fks_affine *classic_level2; /* classic only: one a bucket */
    uint64_t flat_multiplier;          /* flat only */

    /* Both have `slot_count` + 1 entries, as empty buckets at the end point past the rest. */
    uint32_t *slot_keys;    /* the index of each slot's key, or FKS_NO_KEY */
    struct phf_slot *slots; /* an empty one matches no query that can reach it */

    struct fks_stats stats;
};

static inline uint32_t fks_table_bucket(const struct fks_table *table, uint64_t hash)
{
    if (table->layout == FKS_COMPACT)
        return phf_bucket_of(hash, table->bits);
    if (table->layout == FKS_FLAT)
        return 0;
    const struct fks_affine level1 = table->classic_level1;
    return phf_universal(level1.a, level1.b, hash, table->bucket_count);
}

/* The one slot where a key with this hash can be. */
static inline uint32_t fks_table_slot(const struct fks_table *table, uint64_t hash)
{
    if (table->layout == FKS_FLAT)
        return phf_place_flat(hash, table->flat_multiplier, table->bits);

    const uint32_t index = fks_table_bucket(table, hash);
    const struct fks_bucket *const bucket = &table->buckets[index];
    const uint32_t size = bucket[1].first - bucket->first;
    if (table->layout == FKS_COMPACT)
        return bucket->first +
               (uint32_t)phf_place(phf_rest_of(hash, table->bits), bucket->multiplier, size);
    const struct fks_affine level2 = table->classic_level2[index];
    return bucket->first + (size > 0 ? phf_universal(level2.a, level2.b, hash, size) : 0);
}

#define FKS_NO_SLOT UINT32_MAX

/* The slot that holds `query`, or FKS_NO_SLOT. It takes the steps of the generated code. */
uint32_t fks_table_search(const struct fks_table *table, struct fks_key query);

void fks_table_free(struct fks_table *table);

#endif
