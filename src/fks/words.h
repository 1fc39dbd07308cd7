/* A short string as one or two little-endian words, padded with zeros as a key's text is. */
#ifndef FKS_WORDS_H
#define FKS_WORDS_H

#include "fks/formula.h"

enum { FKS_MAX_SHORT_LEN = 15 };

/* It follows from the lengths of the keys. */
struct fks_padding {
    unsigned size; /* 4, 8 or 16 bytes */
    /* Whether the last byte says how many before it are padding. Such a row needs no other length,
       and its text always ends in a zero. */
    bool is_tagged;
};

struct fks_words {
    fks_term head;
    fks_term tail; /* none, unless there are 16 bytes */
};

/* For strings of `shortest` to `longest` bytes, within 1 to FKS_MAX_SHORT_LEN. */
struct fks_words fks_words_describe(struct fks_formula *formula, struct fks_padding padding,
                                    unsigned shortest, unsigned longest);

#endif
