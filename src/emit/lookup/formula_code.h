/* Prints a formula of src/fks/ as C. In that code the query is named `key`, and a string's length
   is named `len`. */
#ifndef EMIT_LOOKUP_FORMULA_CODE_H
#define EMIT_LOOKUP_FORMULA_CODE_H

#include "emit/emitter.h"

/* The code for each term, which is valid until emitter_finish(). definitions[t] computes term t.
   values[t] refers to it: by the name of its variable if it has one, and otherwise by the same
   expression. */
struct formula_code {
    const struct fks_formula *formula;
    const char *values[FKS_MAX_TERMS];
    const char *definitions[FKS_MAX_TERMS];
};
const struct formula_code *formula_code_make(struct emitter *emitter,
                                             const struct fks_formula *formula);

/* Returns the code for a term, in brackets if it needs them as the right operand of a shift. */
const char *formula_code_shift(struct emitter *emitter, const struct formula_code *code,
                               fks_term term);

/* Returns the declarations of all the variables that `count` terms need, indented by `depth`
   levels. */
const char *formula_code_declare(struct emitter *emitter, const struct formula_code *code,
                                 const fks_term *terms, size_t count, int depth);

#endif
