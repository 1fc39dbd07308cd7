/* The reduction: a seeded function from a key to the 64-bit hash that both levels work from. */
#ifndef FKS_REDUCTION_H
#define FKS_REDUCTION_H

#include "fks/arithmetic.h"
#include "fks/keys.h"
#include "fks/random.h"

enum {
    FKS_MAX_SHORT_LEN = 15, /* a key up to this long lives in its slot */
    FKS_MAX_WORDS = 4,
    FKS_SHORT_FACTORS = 3,
    FKS_LONG_FACTORS = 1 + FKS_MAX_WORDS,
};

/* Short and long strings each have a method. Within each class, a later method is slower and
   separates more sets. */
enum fks_method {
    FKS_UNUSED,     /* the set has no key of this class */
    FKS_INTEGER,    /* the key itself */
    FKS_SAMPLE,     /* short: three bytes and the length */
    FKS_ENDS,       /* short: the two words that hold the key */
    FKS_SPLIT_ENDS, /* short: the same, with one word cut in halves */
    FKS_WORDS,      /* long: words at chosen offsets, and the length */
    FKS_BLOCKS,     /* long: every byte */
    FKS_POLYNOMIAL, /* both: every byte, mod a prime; separates any two keys */
};

struct fks_reduction {
    enum fks_key_type type;
    bool ignore_case;
    bool below_prime; /* for the classic layout: leave the hash as a residue mod p */
    bool has_empty_key;
    uint32_t min_len; /* these two bound the keys that are not empty */
    uint32_t max_len;
    uint32_t span; /* loops over a long key cover this many bytes, or if 0, its length */
    enum fks_method short_method; /* integers use this one */
    enum fks_method long_method;
    unsigned word_count;
    int word_offsets[FKS_MAX_WORDS];
    uint64_t short_factors[FKS_SHORT_FACTORS];
    uint64_t long_factors[FKS_LONG_FACTORS];
    uint64_t point; /* where polynomials are evaluated */
};

/* Draws every random parameter anew. */
void fks_reduction_draw(struct fks_reduction *reduction, struct fks_random *random);

/* `key` must be empty, an integer, or as long as the set's keys can be. */
uint64_t fks_reduce(const struct fks_reduction *reduction, struct fks_key key);

/* What the slot of `key` holds. A short string is packed whole. Only a long one needs `hash`: it
   goes in `head`, and the length in bits 8 to 31 of `tail`; the upper half is free to locate its
   text. */
struct phf_slot fks_slot_for(const struct fks_reduction *reduction, struct fks_key key,
                             uint64_t hash);

const char *fks_method_name(enum fks_method method);

#endif
