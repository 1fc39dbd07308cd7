/* A finished perfect-hash table, and lookups in it. */
#ifndef FKS_TABLE_H
#define FKS_TABLE_H

#include "fks/arithmetic.h"
#include "fks/miss_filter.h"

enum fks_layout { FKS_COMPACT, FKS_CLASSIC, FKS_FLAT };
enum fks_tune { FKS_TUNE_MIXED, FKS_TUNE_HITS, FKS_TUNE_SIZE };

/* The form is the way in which the two levels give a key its slot. The layout, the tuning and the
   keys decide the form. fksgen(7) describes each. */
enum fks_form {
    FKS_BY_LENGTH, /* level 1 is the key's length */
    FKS_EVEN,      /* every bucket has the same number of slots */
    FKS_TIGHT,     /* buckets vary in size, and there are few unused slots */
    FKS_NARROW,    /* like FKS_TIGHT, but in 16-bit or 32-bit arithmetic */
    FKS_SQUARE,    /* a bucket of b keys has b * b slots */
};

/* The limits of FKS_BY_LENGTH. */
enum { FKS_BY_LENGTH_MAX_LEN = 16, FKS_MAX_KEYS_OF_ONE_LENGTH = 32 };
/* The form gains more for padded queries, so there it is tried for larger buckets too. */
enum { FKS_MAX_MASKED_KEYS_OF_ONE_LENGTH = 128 };
_Static_assert(FKS_SMALL_SET / FKS_BY_LENGTH_MAX_LEN >= FKS_MAX_KEYS_OF_ONE_LENGTH,
               "the form by length needs listed arrays, which only a small table has");

/* The last element of the histogram also counts every larger bucket. */
enum { FKS_HISTOGRAM_SIZE = 17 };

/* A bucket's slots start at its `first`, and end before the next bucket's `first`. */
struct fks_bucket {
    uint64_t multiplier;
    uint32_t first;
};

/* A route is everything that is computed from the key alone, without reading the table: the padded
   words, the hash, the bucket and the bits of a hash filter. Short keys and long keys each have a
   route. */
struct fks_route {
    struct fks_formula formula;
    struct fks_words words;
    fks_term spread; /* the result of fks_spread(), or 0 if the form does not use it */
    fks_term bucket;
    fks_term hash; /* the input of level 2 */
    struct fks_filter_terms filter_terms;
};

struct fks_stats {
    uint32_t level1_tries;
    /* The total for all buckets that have keys, under the level 1 that succeeded. */
    uint64_t level2_tries;
    /* How many buckets have each number of keys. */
    uint32_t histogram[FKS_HISTOGRAM_SIZE];
};

struct fks_table {
    struct fks_keys keys;
    enum fks_layout layout;
    enum fks_tune tune;
    enum fks_form form;
    struct fks_reduction reduction;
    struct fks_miss_filter filter;
    struct fks_route routes[FKS_CLASSES];
    unsigned hash_bits; /* the width of the widest hash of any route */
    uint32_t bucket_count;
    /* Only for the even form: the number of slots in each bucket, and the number of hash bits that
       choose among them. If `bucket_size` is not a power of two, those bits can point past the
       bucket's end. No key is placed there, but a query that is not a key may land in the next
       bucket. */
    uint32_t bucket_size;
    unsigned slot_bits;
    uint32_t slot_count;

    struct fks_bucket *buckets; /* has `bucket_count` + 1 elements */
    uint64_t *addends;          /* only for the square form: one for each bucket */
    /* The hash of each key. It is kept only for a large table that has long keys. */
    uint64_t *hashes;

    /* For each slot, the index of its key, or FKS_NO_KEY. After the first `slot_count` elements
       come fks_table_spare_slots() more. */
    uint32_t *slot_keys;

    struct fks_stats stats;
};

/* The result of a route for one key. */
struct fks_bucket_and_hash {
    uint32_t bucket;
    uint64_t hash;
    struct fks_filter_bits filter_bits;
};

/* Evaluates the routes for up to FKS_BATCH keys. Each key's length must be in the range of the
   table's keys. */
void fks_table_bucket_and_hash(const struct fks_table *table, const struct fks_key *keys,
                               uint32_t count, struct fks_bucket_and_hash *hashed);

/* Level 2 in every form except the square form: returns which of a bucket's `size` slots `hash`
   chooses. The output of the even form and of the form by length does not call these functions. It
   does the same with one shift, which emit/lookup/levels.c writes. */
static inline uint32_t fks_table_slot_in_bucket(const struct fks_table *table, uint64_t hash,
                                                uint64_t multiplier, uint32_t size)
{
    if (table->form == FKS_EVEN)
        return (uint32_t)(hash * multiplier << (64 - table->hash_bits) >> (64 - table->slot_bits));
    if (table->form == FKS_BY_LENGTH && table->hash_bits == 64)
        return (uint32_t)((hash * multiplier >> 32) * size >> 32);
    if (table->form != FKS_NARROW)
        return (uint32_t)phf_place32((uint32_t)hash, (uint32_t)multiplier, size);
    if (table->hash_bits == 32)
        return (uint32_t)phf_narrow_place32((uint32_t)hash, (uint32_t)multiplier, (uint16_t)size);
    return (uint32_t)phf_narrow_place16((unsigned)hash, (unsigned)multiplier, (uint8_t)size);
}

/* Returns the only slot that can hold a key with this bucket and hash. */
static inline uint32_t fks_table_slot(const struct fks_table *table, uint32_t number, uint64_t hash)
{
    const struct fks_bucket *const bucket = &table->buckets[number];
    const uint32_t size = bucket[1].first - bucket->first;
    if (table->form != FKS_SQUARE)
        return bucket->first + fks_table_slot_in_bucket(table, hash, bucket->multiplier, size);
    return bucket->first +
           (uint32_t)phf_universal(bucket->multiplier, table->addends[number], hash, size);
}

enum { FKS_MAX_SPARE_SLOTS = 4 };

/* Returns the number of extra slots after the last bucket. A query that is not a key may land
   there. */
static inline uint32_t fks_table_spare_slots(const struct fks_table *table)
{
    if (table->form == FKS_EVEN)
        return (UINT32_C(1) << table->slot_bits) - table->bucket_size;
    return table->form == FKS_BY_LENGTH ? 0 : 1;
}

/* Returns the index of the key that the output puts in a slot. An unused slot gets key 0. That is
   safe, because a query that equals key 0 goes to that key's own slot. */
static inline uint32_t fks_table_key_in(const struct fks_table *table, uint32_t slot)
{
    return table->slot_keys[slot] == FKS_NO_KEY ? 0 : table->slot_keys[slot];
}

#define FKS_NO_SLOT UINT32_MAX

/* Finds the only slot that can hold each key, or FKS_NO_SLOT if the filter rejects the key. The
   generated code takes the same steps. The limits of fks_table_bucket_and_hash() apply. */
void fks_table_locate(const struct fks_table *table, const struct fks_key *keys, uint32_t count,
                      uint32_t *slots);

/* Returns the slot that holds `query`, or FKS_NO_SLOT. */
uint32_t fks_table_search(const struct fks_table *table, struct fks_key query);

void fks_table_free(struct fks_table *table);

#endif
