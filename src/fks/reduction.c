#include "fks/reduction.h"

bool fks_reduction_is_narrow(const struct fks_reduction *reduction)
{
    if (!reduction->top_half)
        return false;
    if (reduction->short_method == FKS_INTEGER)
        return fks_type_size(reduction->type) <= 4;
    return reduction->short_method == FKS_SAMPLE && reduction->loads.narrow_sample;
}

void fks_reduction_draw(struct fks_reduction *reduction, struct fks_random *random)
{
    for (size_t i = 0; i < FKS_SHORT_FACTORS; i++)
        reduction->short_factors[i] = fks_random_next(random) | 1;
    for (size_t i = 0; i < FKS_LONG_FACTORS; i++)
        reduction->long_factors[i] = fks_random_next(random) | 1;
    reduction->point = fks_random_next(random) % FKS_PRIME;
    if (fks_reduction_is_narrow(reduction))
        reduction->short_factors[0] <<= 32;
}

/* A string goes in by bytes, after its length, and an integer 16 bits at a time. */
static uint32_t mix(const struct fks_reduction *reduction, struct fks_key key, uint64_t factor)
{
    const bool is_string = reduction->type == FKS_STRING;
    const size_t count = is_string ? key.len : (fks_type_size(reduction->type) + 1) / 2;
    uint32_t hash = (uint32_t)key.len;
    for (size_t i = 0; i < count; i++) {
        const unsigned piece = (uint16_t)(is_string ? key.bytes[i] : key.number >> 16 * i);
        hash = reduction->short_method == FKS_MIX16 ? phf_mix16(hash, piece, (uint16_t)factor)
                                                    : phf_mix32(hash, piece, (uint32_t)factor);
    }
    return hash;
}

static uint64_t reduce_by_mixing(const struct fks_reduction *reduction, struct fks_key key)
{
    const uint64_t low = mix(reduction, key, reduction->short_factors[0]);
    const uint64_t high = reduction->short_method == FKS_MIX32_TWICE
                              ? mix(reduction, key, reduction->short_factors[1])
                              : low;
    return high << 32 | low;
}

static uint64_t reduce_short(const struct fks_reduction *reduction, struct fks_key key)
{
    const uint64_t *const factors = reduction->short_factors;
    const struct fks_words words = fks_loads_take(&reduction->loads, key);
    const uint64_t head = words.word[0];
    if (reduction->short_method == FKS_SAMPLE)
        return (reduction->loads.narrow_sample ? (uint32_t)head : head) * factors[0];
    /* The third term keeps differences in the top bytes of both words from cancelling. */
    return head * factors[0] + words.word[1] * factors[1] +
           (reduction->short_method == FKS_SPLIT ? (head >> 32) * factors[2] : 0);
}

static uint64_t reduce_long(const struct fks_reduction *reduction, struct fks_key key)
{
    const uint64_t *const factors = reduction->long_factors;
    const char *const text = fks_key_chars(key);
    if (reduction->long_method == FKS_BLOCKS)
        return phf_blocks(text, key.len, reduction->span ? reduction->span : key.len, factors);
    uint64_t hash = key.len * factors[0];
    for (size_t i = 0; i < reduction->word_count; i++)
        hash += phf_word_at(text, key.len, reduction->word_offsets[i]) * factors[1 + i];
    return hash;
}

uint64_t fks_reduce(const struct fks_reduction *reduction, struct fks_key key)
{
    if (fks_reduction_mixes(reduction))
        return reduce_by_mixing(reduction, key);
    if (reduction->type != FKS_STRING)
        return reduction->below_prime ? phf_halves(key.number, reduction->point)
                                      : key.number * reduction->short_factors[0];
    if (key.len == 0)
        return 0;
    const bool is_short = key.len <= FKS_MAX_SHORT_LEN;
    if ((is_short ? reduction->short_method : reduction->long_method) == FKS_POLYNOMIAL)
        return phf_polynomial(fks_key_chars(key), key.len, reduction->point) *
               (reduction->below_prime ? 1 : reduction->short_factors[0]);
    return is_short ? reduce_short(reduction, key) : reduce_long(reduction, key);
}

const char *fks_method_name(enum fks_method method)
{
    static const char *const names[] = {
        [FKS_UNUSED] = "none",
        [FKS_INTEGER] = "integer",
        [FKS_SAMPLE] = "sample",
        [FKS_WHOLE] = "whole",
        [FKS_SPLIT] = "split",
        [FKS_WORDS] = "words",
        [FKS_BLOCKS] = "blocks",
        [FKS_POLYNOMIAL] = "polynomial",
        [FKS_MIX16] = "mix16",
        [FKS_MIX32] = "mix32",
        [FKS_MIX32_TWICE] = "mix32-twice",
    };
    return names[method];
}
