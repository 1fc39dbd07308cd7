/* Sums of a string's length and a few of its bytes. They are ready sooner than any other hash. */
#ifndef FKS_SUMS_H
#define FKS_SUMS_H

#include "fks/formula.h"

/* The weight of each part. All zeros is no sum. */
struct fks_sum {
    uint8_t first, quarter, middle, last, len;
};

/* The sum for a string that is not empty, modulo a power of two. */
fks_term fks_sum_describe(struct fks_formula *formula, struct fks_sum sum, uint32_t modulus);

#endif
