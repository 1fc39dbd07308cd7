/* The reduction: a seeded function from a key to the 64-bit hash that both levels work from. */
#ifndef FKS_REDUCTION_H
#define FKS_REDUCTION_H

#include "fks/loads.h"
#include "fks/random.h"

enum { FKS_MAX_WORDS = 4, FKS_SHORT_FACTORS = 3, FKS_LONG_FACTORS = 1 + FKS_MAX_WORDS };

/* Short and long strings each have a method. Within each class, a later method is slower and
   separates more sets. */
enum fks_method {
    FKS_UNUSED,     /* the set has no key of this class */
    FKS_INTEGER,    /* the key itself */
    FKS_SAMPLE,     /* short: the loads at the two ends */
    FKS_WHOLE,      /* short: the words that hold the key */
    FKS_SPLIT,      /* short: the same, with one word cut in halves */
    FKS_WORDS,      /* long: words at chosen offsets */
    FKS_BLOCKS,     /* long: every byte */
    FKS_POLYNOMIAL, /* both: every byte, mod a prime; separates any two keys */
    /* For small code, these take keys of any length or type a piece at a time. */
    FKS_MIX16,
    FKS_MIX32,
    FKS_MIX32_TWICE, /* the hash's low half is for level 1, and its high half for level 2 */
};

/* It takes keys whose case is already folded. */
struct fks_reduction {
    enum fks_key_type type;
    bool below_prime; /* for the classic layout: leave the hash as a residue mod p */
    bool top_half;    /* only the top 32 bits of the hash are used */
    bool has_empty_key;
    uint32_t min_len; /* these two bound the keys that are not empty */
    uint32_t max_len;
    uint32_t long_count; /* of keys past FKS_MAX_SHORT_LEN */
    uint32_t span;       /* loops over a long key cover this many bytes, or if 0, its length */
    enum fks_method short_method; /* integers and the mixing methods use this one */
    enum fks_method long_method;
    struct fks_loads loads;
    unsigned word_count;
    int word_offsets[FKS_MAX_WORDS];
    uint64_t short_factors[FKS_SHORT_FACTORS];
    uint64_t long_factors[FKS_LONG_FACTORS];
    uint64_t point; /* where polynomials are evaluated */
};

static inline bool fks_reduction_mixes(const struct fks_reduction *reduction)
{
    return reduction->short_method >= FKS_MIX16;
}

/* Whether the short method is one product of 32-bit numbers, which stands in the top half. */
bool fks_reduction_is_narrow(const struct fks_reduction *reduction);

/* Draws every random parameter anew. */
void fks_reduction_draw(struct fks_reduction *reduction, struct fks_random *random);

/* `key` must be empty, an integer, or as long as the set's keys can be. */
uint64_t fks_reduce(const struct fks_reduction *reduction, struct fks_key key);

const char *fks_method_name(enum fks_method method);

#endif
