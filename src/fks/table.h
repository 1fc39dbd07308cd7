/* A finished perfect-hash table, and lookups in it. */
#ifndef FKS_TABLE_H
#define FKS_TABLE_H

#include "fks/arithmetic.h"
#include "fks/miss_filter.h"

enum fks_layout { FKS_COMPACT, FKS_CLASSIC, FKS_FLAT };
enum fks_tune { FKS_TUNE_MIXED, FKS_TUNE_HITS, FKS_TUNE_SIZE };

/* How the two levels give a key its slot. It follows from the layout, the tuning and the number of
   keys. */
enum fks_form {
    FKS_BY_LENGTH, /* level 1 is the length, so a query can be compared without padding it */
    FKS_EVEN,      /* all buckets have as many slots, so none has to say where its own begin */
    FKS_TIGHT,     /* hardly more slots than keys */
    FKS_NARROW,    /* the same, in the arithmetic of the mixing methods */
    FKS_SQUARE,    /* the textbook's */
};

/* The limits of FKS_BY_LENGTH. */
enum { FKS_MAX_IN_PLACE_LEN = 16, FKS_MAX_KEYS_OF_ONE_LENGTH = 32 };

/* The last entry counts every larger bucket too. */
enum { FKS_HISTOGRAM_SIZE = 17 };

/* A bucket's slots run from its `first` up to that of the next. */
struct fks_bucket {
    uint64_t multiplier;
    uint32_t first;
};

/* Level 1 for one class of keys, and all else that is worked out from the key alone. */
struct fks_route {
    struct fks_formula formula;
    struct fks_words words;
    fks_term bucket;
    fks_term hash; /* what level 2 takes */
    struct fks_probe probe;
};

struct fks_stats {
    uint32_t level1_tries;
    uint64_t level2_tries; /* over all buckets that have keys, for the level 1 that was kept */
    uint32_t histogram[FKS_HISTOGRAM_SIZE]; /* buckets by their number of keys */
};

struct fks_table {
    struct fks_keys keys;
    enum fks_layout layout;
    enum fks_tune tune;
    enum fks_form form;
    struct fks_reduction reduction;
    struct fks_miss_filter filter;
    struct fks_route routes[FKS_CLASSES];
    unsigned hash_bits; /* of the widest hash that a route gives */
    uint32_t bucket_count;
    /* Even only: the slots of each bucket, and the bits of a place among them. Where that is not a
       power of two, no key is put past them, but another query may land in the next bucket. */
    uint32_t bucket_size;
    unsigned place_bits;
    uint32_t slot_count;

    struct fks_bucket *buckets; /* one more than `bucket_count` */
    uint64_t *addends;          /* square only: one a bucket */
    uint64_t *hashes;           /* one a key; kept only for a large table that has long keys */

    /* The index of each slot's key, or FKS_NO_KEY. There are fks_table_spare_slots() more than
       `slot_count`. */
    uint32_t *slot_keys;

    struct fks_stats stats;
};

/* What a route makes of a key. */
struct fks_aim {
    uint32_t bucket;
    uint64_t hash;
    struct fks_mark mark;
};

/* Takes up to FKS_BATCH keys, which have lengths that the set's keys can have. */
void fks_table_aim(const struct fks_table *table, const struct fks_key *keys, uint32_t count,
                   struct fks_aim *aims);

/* Where `hash` goes among a bucket's `size` slots, in all forms but the square. */
static inline uint32_t fks_table_place(const struct fks_table *table, uint64_t hash,
                                       uint64_t multiplier, uint32_t size)
{
    if (table->form == FKS_EVEN)
        return (uint32_t)(hash * multiplier << (64 - table->hash_bits) >> (64 - table->place_bits));
    if (table->form != FKS_NARROW)
        return (uint32_t)phf_place32((uint32_t)hash, (uint32_t)multiplier, size);
    if (table->hash_bits == 32)
        return (uint32_t)phf_narrow_place32((uint32_t)hash, (uint32_t)multiplier, (uint16_t)size);
    return (uint32_t)phf_narrow_place16((unsigned)hash, (unsigned)multiplier, (uint8_t)size);
}

/* The one slot where a key with this bucket and hash can be. */
static inline uint32_t fks_table_slot(const struct fks_table *table, uint32_t number, uint64_t hash)
{
    const struct fks_bucket *const bucket = &table->buckets[number];
    const uint32_t size = bucket[1].first - bucket->first;
    if (table->form != FKS_SQUARE)
        return bucket->first + fks_table_place(table, hash, bucket->multiplier, size);
    return bucket->first +
           (uint32_t)phf_universal(bucket->multiplier, table->addends[number], hash, size);
}

enum { FKS_MAX_SPARE_SLOTS = 4 };

/* Those after the last bucket's, at which a query that is no key may arrive. */
static inline uint32_t fks_table_spare_slots(const struct fks_table *table)
{
    if (table->form == FKS_EVEN)
        return (UINT32_C(1) << table->place_bits) - table->bucket_size;
    return table->form == FKS_BY_LENGTH ? 0 : 1;
}

/* The key that an emitted slot stands for. A spare one has the first, which never hashes to it. */
static inline uint32_t fks_table_key_in(const struct fks_table *table, uint32_t slot)
{
    return table->slot_keys[slot] == FKS_NO_KEY ? 0 : table->slot_keys[slot];
}

#define FKS_NO_SLOT UINT32_MAX

/* For keys as fks_table_aim() takes them: the only slot that can hold each, or FKS_NO_SLOT if a
   filter turns it away. Generated code takes the same steps. */
void fks_table_locate(const struct fks_table *table, const struct fks_key *keys, uint32_t count,
                      uint32_t *slots);

/* The slot that holds `query`, or FKS_NO_SLOT. */
uint32_t fks_table_search(const struct fks_table *table, struct fks_key query);

void fks_table_free(struct fks_table *table);

#endif
