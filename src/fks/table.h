/* A finished perfect-hash table, and lookups in it. */
#ifndef FKS_TABLE_H
#define FKS_TABLE_H

#include "fks/filter.h"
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
    struct fks_filter filter;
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

uint32_t fks_table_bucket(const struct fks_table *table, uint64_t hash);

/* The one slot where a key with this hash can be. */
uint32_t fks_table_slot(const struct fks_table *table, uint64_t hash);

/* The index of `query` in the key set, or FKS_NO_KEY. It takes the steps of the generated code. */
uint32_t fks_table_find(const struct fks_table *table, struct fks_key query);

void fks_table_free(struct fks_table *table);

#endif
