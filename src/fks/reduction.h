/* The reduction: a seeded function from a key to the number that both levels work from. */
#ifndef FKS_REDUCTION_H
#define FKS_REDUCTION_H

#include "fks/random.h"
#include "fks/words.h"

enum { FKS_MAX_SAMPLES = 4 };

/* Short and long strings each have a method. Within each class, a later method is slower and
   separates more sets. */
enum fks_method {
    FKS_UNUSED,     /* the set has no key of this class */
    FKS_INTEGER,    /* the key itself */
    FKS_ADDED,      /* short: the sum of its words */
    FKS_SPLIT,      /* short: each word, half of the first and the length, each times a factor */
    FKS_SAMPLED,    /* long: words at chosen offsets */
    FKS_BLOCKS,     /* long: every byte */
    FKS_POLYNOMIAL, /* both: every byte, mod a prime; separates any two keys */
    /* For FKS_BY_LENGTH, in which level 1 has already told the lengths apart. */
    FKS_ENDS,            /* the first two bytes and the last two */
    FKS_ENDS_AND_MIDDLE, /* the same, and the middle byte */
    /* For small code, these take keys of any length or type a piece at a time. */
    FKS_MIX16,
    FKS_MIX32,
    FKS_MIX32_TWICE, /* once for each level */
};

/* Integers count as short, and so does every string in a table that is tuned for size. */
enum fks_class { FKS_SHORT, FKS_LONG, FKS_CLASSES };

struct fks_reduction {
    enum fks_key_type type;
    enum fks_method methods[FKS_CLASSES];
    bool below_prime; /* for the classic layout: give a residue mod p */
    bool has_empty_key;
    uint32_t min_len; /* these two bound the keys that are not empty */
    uint32_t max_len;
    uint32_t long_count; /* of keys past FKS_MAX_SHORT_LEN */
    uint32_t span;       /* loops over a long key cover this many bytes, or if 0, its length */
    struct fks_padding padding; /* of size 0, unless strings are compared by words */
    unsigned sample_count;
    int samples[FKS_MAX_SAMPLES]; /* offsets; a negative one counts back, and -1 is the last word */
};

struct fks_reduced {
    struct fks_words words;
    fks_term number;
    unsigned bits;   /* of `number` */
    bool is_spread;  /* whether its top bits will do as a hash */
    fks_term second; /* another such number, under FKS_MIX32_TWICE */
};

/* Draws the parameters for one class of keys. */
struct fks_reduced fks_reduction_describe(const struct fks_reduction *reduction,
                                          enum fks_class class, struct fks_formula *formula,
                                          struct fks_random *random);

/* A term of 64 bits, whose top ones depend on all of the number. */
fks_term fks_spread(struct fks_formula *formula, struct fks_reduced reduced,
                    struct fks_random *random);

/* An odd number of 32 or 64 bits. */
uint64_t fks_draw_factor(struct fks_random *random, unsigned bits);

static inline bool fks_reduction_mixes(const struct fks_reduction *reduction)
{
    return reduction->methods[FKS_SHORT] >= FKS_MIX16;
}

static inline bool fks_has_one_length(const struct fks_reduction *reduction)
{
    return reduction->min_len == reduction->max_len && !reduction->has_empty_key;
}

static inline enum fks_class fks_class_of(const struct fks_reduction *reduction, size_t len)
{
    return len > FKS_MAX_SHORT_LEN && reduction->methods[FKS_LONG] != FKS_UNUSED ? FKS_LONG
                                                                                 : FKS_SHORT;
}

const char *fks_method_name(enum fks_method method);

#endif
