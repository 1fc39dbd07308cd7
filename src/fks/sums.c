#include "fks/sums.h"

enum { CASE_BIT = 0x20 };

/* The byte at the length over `divisor`, less `back`. A divisor of 0 is for the first. */
static fks_term weigh_byte(struct fks_formula *formula, unsigned weight, unsigned divisor,
                           unsigned back, uint32_t modulus)
{
    if (weight == 0)
        return 0;
    const fks_term offset =
        divisor > 0 ? fks_apply(formula, fks_length(formula), FKS_DIVIDE, divisor) : 0;
    const fks_term byte = fks_load(formula, (struct fks_load){1, offset, .back = back});
    const bool shows_case = formula->ignore_case && weight * CASE_BIT % modulus != 0;
    return fks_apply(formula, fks_apply(formula, byte, FKS_OR, shows_case ? CASE_BIT : 0),
                     FKS_MULTIPLY, weight);
}

fks_term fks_sum_describe(struct fks_formula *formula, struct fks_sum sum, uint32_t modulus)
{
    fks_term total = weigh_byte(formula, sum.first, 0, 0, modulus);
    total = fks_join(formula, total, FKS_ADD, weigh_byte(formula, sum.quarter, 4, 0, modulus));
    total = fks_join(formula, total, FKS_ADD, weigh_byte(formula, sum.middle, 2, 0, modulus));
    total = fks_join(formula, total, FKS_ADD, weigh_byte(formula, sum.last, 1, 1, modulus));
    if (sum.len > 0)
        total = fks_join(formula, total, FKS_ADD,
                         fks_apply(formula, fks_length(formula), FKS_MULTIPLY, sum.len));
    return fks_apply(formula, total, FKS_MODULO, modulus);
}
