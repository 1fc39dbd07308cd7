#include "fks/reduction.h"

void fks_reduction_draw(struct fks_reduction *reduction, struct fks_random *random)
{
    for (size_t i = 0; i < FKS_SHORT_FACTORS; i++)
        reduction->short_factors[i] = fks_random_next(random) | 1;
    for (size_t i = 0; i < FKS_LONG_FACTORS; i++)
        reduction->long_factors[i] = fks_random_next(random) | 1;
    reduction->point = fks_random_next(random) % FKS_PRIME;
}

static uint64_t reduce_words(const struct fks_reduction *reduction, struct fks_key key)
{
    const uint64_t *const factors = reduction->long_factors;
    uint64_t hash = key.len * factors[0];
    for (size_t i = 0; i < reduction->word_count; i++)
        hash += phf_word_at(key.bytes, key.len, reduction->word_offsets[i]) * factors[1 + i];
    return hash;
}

static uint64_t reduce_string(const struct fks_reduction *reduction, struct fks_key key)
{
    const uint64_t *const factors = reduction->short_factors;
    if (key.len == 0)
        return 0;
    switch (key.len <= FKS_MAX_SHORT_LEN ? reduction->short_method : reduction->long_method) {
    case FKS_SAMPLE:
        return phf_hash_sample(phf_pack(key.bytes, key.len), factors);
    case FKS_ENDS:
        return phf_hash_ends(phf_pack(key.bytes, key.len), factors);
    case FKS_SPLIT_ENDS:
        return phf_hash_split_ends(phf_pack(key.bytes, key.len), factors);
    case FKS_WORDS:
        return reduce_words(reduction, key);
    case FKS_BLOCKS:
        return phf_hash_blocks(key.bytes, key.len, reduction->span ? reduction->span : key.len,
                               reduction->long_factors);
    default:
        return phf_polynomial(key.bytes, key.len, reduction->point) *
               (reduction->below_prime ? 1 : factors[0]);
    }
}

uint64_t fks_reduce(const struct fks_reduction *reduction, struct fks_key key)
{
    unsigned char folded[FKS_MAX_KEY_LEN];
    if (reduction->type == FKS_STRING)
        return reduce_string(reduction, reduction->ignore_case ? fks_key_fold(key, folded) : key);
    if (!reduction->below_prime)
        return key.number * reduction->short_factors[0];
    return phf_halves(key.number, reduction->point);
}

struct phf_slot fks_slot_for(const struct fks_reduction *reduction, struct fks_key key,
                             uint64_t hash)
{
    unsigned char folded[FKS_MAX_SHORT_LEN];
    if (key.len == 0)
        return (struct phf_slot){key.number, 0};
    if (key.len > FKS_MAX_SHORT_LEN)
        return (struct phf_slot){hash, (uint64_t)key.len << 8};
    if (reduction->ignore_case)
        key = fks_key_fold(key, folded);
    return phf_pack(key.bytes, key.len);
}

const char *fks_method_name(enum fks_method method)
{
    static const char *const names[] = {
        [FKS_UNUSED] = "none",   [FKS_INTEGER] = "integer",       [FKS_SAMPLE] = "sample",
        [FKS_ENDS] = "ends",     [FKS_SPLIT_ENDS] = "split-ends", [FKS_WORDS] = "words",
        [FKS_BLOCKS] = "blocks", [FKS_POLYNOMIAL] = "polynomial",
    };
    return names[method];
}
