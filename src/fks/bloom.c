#include "fks/bloom.h"

#include "fks/allocate.h"
#include "fks/reduction.h"

/* Beyond this many strings, the slots are unlikely to stay in a level-2 cache. Integers gain
   nothing from a sieve: their lookups are so short that many misses overlap anyway. */
enum { MAX_CACHED_KEYS = 1 << 17 };

static bool mostly_long(const struct fks_keys *keys)
{
    uint32_t long_keys = 0;
    for (uint32_t i = 0; i < keys->count; i++)
        long_keys += fks_key_at(keys, i).len > FKS_MAX_SHORT_LEN;
    return 2 * long_keys > keys->count;
}

bool fks_bloom_create(struct fks_bloom *sieve, const struct fks_keys *keys, int bucket_bits,
                      bool has_filter)
{
    const bool outgrows_cache = keys->count > MAX_CACHED_KEYS;
    *sieve = (struct fks_bloom){0};
    /* In the cache, a short key is best compared without a branch. A long one takes a branch in any
       case, and a sieve settles it sooner. */
    if (keys->type != FKS_STRING || has_filter || !(outgrows_cache || mostly_long(keys)))
        return true;

    sieve->every_length = outgrows_cache;
    /* 4 to 8 bits a key where room in the cache is short, and otherwise 32 to 64. */
    sieve->bits = outgrows_cache ? bucket_bits - 1 : bucket_bits + 2;
    sieve->rows = fks_allocate((size_t)1 << sieve->bits, sizeof *sieve->rows);
    return sieve->rows != NULL;
}

uint32_t fks_bloom_row_count(const struct fks_bloom *sieve)
{
    return sieve->rows ? UINT32_C(1) << sieve->bits : 0;
}

static uint32_t mask_of(const struct fks_bloom *sieve, uint64_t hash)
{
    return sieve->every_length ? phf_sieve_mask(hash, sieve->bits)
                               : UINT32_C(1) << phf_sieve_bit(hash, sieve->bits);
}

void fks_bloom_add(struct fks_bloom *sieve, const struct fks_keys *keys, uint32_t index,
                   uint64_t hash)
{
    if (sieve->every_length || fks_key_at(keys, index).len > FKS_MAX_SHORT_LEN)
        sieve->rows[phf_sieve_row(hash, sieve->bits)] |= mask_of(sieve, hash);
}

bool fks_bloom_admits(const struct fks_bloom *sieve, size_t len, uint64_t hash)
{
    if (!sieve->rows || (len <= FKS_MAX_SHORT_LEN && !sieve->every_length))
        return true;
    return (mask_of(sieve, hash) & ~sieve->rows[phf_sieve_row(hash, sieve->bits)]) == 0;
}
