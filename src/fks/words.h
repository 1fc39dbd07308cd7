/* Describes how to read a short string as one or two little-endian 64-bit words. The words are
   padded with zeros, just like a key's text in its row, so that the two can be compared word by
   word. */
#ifndef FKS_WORDS_H
#define FKS_WORDS_H

#include "fks/formula.h"

enum { FKS_MAX_SHORT_LEN = 15 };

/* How short strings are padded. The lengths of the keys decide this. */
struct fks_padding {
    unsigned size; /* 4, 8 or 16 bytes */
    /* Whether the last byte, called the tag, holds the number of padding bytes before it. A row
       with a tag needs no separate length. If a key fills its row, the tag is 0 and also serves as
       the key's NUL. */
    bool is_tagged;
};

struct fks_words {
    fks_term head;
    fks_term tail; /* term 0, unless the padded size is 16 bytes */
};

/* Adds the words to a formula, for strings of `shortest` to `longest` bytes. Both lengths are from
   1 to FKS_MAX_SHORT_LEN. */
struct fks_words fks_words_describe(struct fks_formula *formula, struct fks_padding padding,
                                    unsigned shortest, unsigned longest);

#endif
