/* The reduction is the first step of hashing. It turns a key of any length into one number, from
   which both levels then work. */
#ifndef FKS_REDUCTION_H
#define FKS_REDUCTION_H

#include "fks/random.h"
#include "fks/words.h"

enum { FKS_MAX_SAMPLES = 4 };

/* How many bytes after a padded query may be read. FKS_MASKED takes keys of up to this length. */
enum { FKS_QUERY_PADDING = 64 };
/* The samples of FKS_MASKED that are not offsets, and the most samples that it can have. */
enum {
    FKS_LAST_WORD = -1,
    FKS_THE_LENGTH = -2,
    FKS_MAX_MASKED_SAMPLES = FKS_QUERY_PADDING / 8 + 2
};

/* The ways to reduce a key. Short strings, of up to 15 bytes, have one method, and long strings
   have another. For each class, a method that comes later in this list is slower, but works for
   more key sets. */
enum fks_method {
    FKS_UNUSED,  /* the set has no key of this class */
    FKS_INTEGER, /* the key itself */
    FKS_ADDED,   /* short: the sum of the key's two words */
    /* Short: a sum of random multiples of each word, of the upper half of the first word, and of
       the length. */
    FKS_SPLIT,
    FKS_SAMPLED,    /* long: only a few words, at chosen offsets */
    FKS_BLOCKS,     /* long: every byte */
    FKS_POLYNOMIAL, /* both: every byte, mod a prime; works for any keys */
    /* For FKS_BY_LENGTH, in which level 1 has already told the lengths apart. */
    FKS_ENDS,            /* the first two bytes and the last two */
    FKS_ENDS_AND_MIDDLE, /* the same, and the middle byte */
    /* For padded queries, which may be read past their end: a few whole words, with the bytes past
       the end masked off. Every key counts as short. */
    FKS_MASKED,
    /* These are for --tune=size. They take a key of any length or type, one small piece at a
       time. */
    FKS_MIX16,
    FKS_MIX32,
    FKS_MIX32_TWICE, /* a separate hash for each level */
};

/* Integer keys count as short. So does every string in a table that is tuned for size. */
enum fks_class { FKS_SHORT, FKS_LONG, FKS_CLASSES };

struct fks_reduction {
    enum fks_key_type type;
    enum fks_method methods[FKS_CLASSES];
    bool below_prime; /* for the classic layout: the result must be below its prime */
    bool has_empty_key;
    uint32_t min_len; /* the length of the shortest key that is not empty */
    uint32_t max_len;
    uint32_t long_count; /* how many keys are longer than FKS_MAX_SHORT_LEN */
    /* Loops over a long key always cover this many bytes. If this is 0, they cover the key's
       length. */
    uint32_t span;
    struct fks_padding padding; /* its size is 0 unless strings are compared as words */
    uint32_t width; /* only for FKS_MASKED: how many bytes are compared; 8 or a multiple of 16 */
    unsigned sample_count;
    /* Only for FKS_MASKED: how many samples, from the first on, are enough to tell apart keys that
     * have the same length. */
    unsigned samples_within_length;
    /* The offset of each sampled word. A negative offset counts from the end, and -1 is the last
       word. */
    int samples[FKS_MAX_MASKED_SAMPLES];
};

/* The terms that a reduction has added to a formula. */
struct fks_reduced {
    struct fks_words words;
    fks_term number;
    unsigned bits;   /* the width of `number` */
    bool is_spread;  /* whether the top bits of `number` are already well mixed */
    fks_term second; /* a second result, only for FKS_MIX32_TWICE */
};

/* Adds the reduction for one class of keys to a formula, with newly chosen random parameters. */
struct fks_reduced fks_reduction_describe(const struct fks_reduction *reduction,
                                          enum fks_class class, struct fks_formula *formula,
                                          struct fks_random *random);

/* Returns a 64-bit term whose top bits depend on all the bits of the reduction's result. */
fks_term fks_spread(struct fks_formula *formula, struct fks_reduced reduced,
                    struct fks_random *random);

/* Returns a random odd number of 32 or 64 bits. */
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
