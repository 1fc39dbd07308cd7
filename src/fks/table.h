/* A finished perfect-hash table, and lookups in it. */
#ifndef FKS_TABLE_H
#define FKS_TABLE_H

#include "fks/miss_filter.h"

enum fks_layout { FKS_COMPACT, FKS_CLASSIC, FKS_FLAT };
enum fks_tune { FKS_TUNE_MIXED, FKS_TUNE_HITS, FKS_TUNE_SIZE };

/* How the two levels turn a hash into a slot. It follows from the layout, the tuning and the number
   of keys. */
enum fks_form {
    FKS_EVEN,   /* all buckets have as many slots, so none has to say where its own begin */
    FKS_TIGHT,  /* hardly more slots than keys */
    FKS_NARROW, /* the same, in the arithmetic of the mixing methods */
    FKS_SQUARE, /* the textbook's */
};

/* The last entry counts every larger bucket too. */
enum { FKS_HISTOGRAM_SIZE = 17 };

/* A bucket's slots run from its `first` up to that of the next. */
struct fks_bucket {
    uint32_t multiplier; /* not in the square form */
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
    struct fks_keys folded;     /* the same, but in lower case if case is ignored */
    unsigned char *folded_text; /* what `folded` then points to */
    enum fks_layout layout;
    enum fks_tune tune;
    enum fks_form form;
    struct fks_reduction reduction;
    struct fks_miss_filter filter;
    uint32_t bucket_count;
    uint32_t slot_count;
    int bits; /* log2 of a bucket's slots (even) or of the buckets (tight and narrow) */

    struct fks_bucket *buckets;       /* one more than `bucket_count` */
    struct fks_affine square_level1;  /* square only */
    struct fks_affine *square_level2; /* square only: one a bucket */

    /* The index of each slot's key, or FKS_NO_KEY. There is one more than `slot_count`, for empty
       buckets at the end to point at. */
    uint32_t *slot_keys;

    struct fks_stats stats;
};

static inline uint32_t fks_table_bucket(const struct fks_table *table, uint64_t hash)
{
    if (table->form == FKS_SQUARE)
        return phf_universal(table->square_level1.a, table->square_level1.b, hash,
                             table->bucket_count);
    if (table->form == FKS_NARROW)
        return (uint32_t)hash & (table->bucket_count - 1);
    return (uint32_t)phf_scale((uint32_t)(hash >> 32), table->bucket_count);
}

/* The part of a hash that tells the keys of one bucket apart, in all forms but the square. */
static inline uint32_t fks_table_rest(const struct fks_table *table, uint64_t hash)
{
    return (uint32_t)(hash >> (table->form == FKS_TIGHT ? 32 - table->bits : 32));
}

/* Where `rest` goes among a bucket's `size` slots. */
static inline uint32_t fks_table_place(const struct fks_table *table, uint32_t rest,
                                       uint32_t multiplier, uint32_t size)
{
    if (table->form != FKS_NARROW)
        return (uint32_t)phf_scale(rest * multiplier, size);
    return (uint32_t)(table->reduction.short_method == FKS_MIX16
                          ? phf_place16(rest, multiplier, (uint8_t)size)
                          : phf_place32(rest, multiplier, (uint16_t)size));
}

/* The one slot where a key with this hash can be. */
static inline uint32_t fks_table_slot(const struct fks_table *table, uint64_t hash)
{
    const uint32_t index = fks_table_bucket(table, hash);
    const struct fks_bucket *const bucket = &table->buckets[index];
    const uint32_t size = bucket[1].first - bucket->first;
    if (table->form != FKS_SQUARE)
        return bucket->first +
               fks_table_place(table, fks_table_rest(table, hash), bucket->multiplier, size);
    const struct fks_affine level2 = table->square_level2[index];
    return bucket->first + (size > 0 ? phf_universal(level2.a, level2.b, hash, size) : 0);
}

/* The key that an emitted slot stands for. A spare one has the first, which never hashes to it. */
static inline uint32_t fks_table_key_in(const struct fks_table *table, uint32_t slot)
{
    return table->slot_keys[slot] == FKS_NO_KEY ? 0 : table->slot_keys[slot];
}

#define FKS_NO_SLOT UINT32_MAX

/* The slot that holds `query`, or FKS_NO_SLOT. It finds the slot as generated code does. */
uint32_t fks_table_search(const struct fks_table *table, struct fks_key query);

void fks_table_free(struct fks_table *table);

#endif
