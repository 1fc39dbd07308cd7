/* The condition of an #if, as text. */
#ifndef INPUT_MACRO_EXPRESSION_H
#define INPUT_MACRO_EXPRESSION_H

#include "input/macro/directive.h"
#include "request/conditions.h"

/* Adds the condition of an #if or an #else of any kind to `out`, and returns the kind that it then
   has. Whoever reads a list defines the macro that it calls, so a test for one of `defined_names`,
   which are one a line, is replaced by its answer. */
enum condition_kind expression_spell(const struct directive *directive, struct span defined_names,
                                     struct buffer *out);

/* The NAME of #ifndef NAME or #if !defined(NAME), or nothing. */
struct span expression_undefined_name(const struct directive *directive);

/* Whether it is 1, or has that as an operand of its outermost ||. */
bool expression_is_true(struct span expression);

/* NULL if it can be copied to the output. Otherwise says why not, after "this condition". */
const char *expression_problem(enum condition_kind kind, struct span expression);

#endif
