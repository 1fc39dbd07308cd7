/* The core's formulas as C, in which the query is `key`, and for a string `len`. */
#ifndef EMIT_LOOKUP_FORMULA_CODE_H
#define EMIT_LOOKUP_FORMULA_CODE_H

#include "emit/emitter.h"

/* The code for each term, which lasts until the finish. A term that has a name is just that. */
struct formula_code {
    const struct fks_formula *formula;
    const char *values[FKS_MAX_TERMS];
    const char *definitions[FKS_MAX_TERMS];
};
const struct formula_code *formula_code_make(struct emitter *emitter,
                                             const struct fks_formula *formula);

/* The same, in brackets if it could not otherwise be the right operand of a shift. */
const char *formula_code_shift(struct emitter *emitter, const struct formula_code *code,
                               fks_term term);

/* Lines that declare the names that `count` terms need, indented `depth` times. */
const char *formula_code_declare(struct emitter *emitter, const struct formula_code *code,
                                 const fks_term *terms, size_t count, int depth);

#endif
