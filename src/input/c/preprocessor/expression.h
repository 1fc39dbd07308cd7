/* Works with the condition of an #if, as text. */
#ifndef INPUT_C_PREPROCESSOR_EXPRESSION_H
#define INPUT_C_PREPROCESSOR_EXPRESSION_H

#include "input/c/preprocessor/directive.h"
#include "request/conditions.h"

/* Adds the condition of an #if, #ifdef, #elif, #else or similar to `out`, and returns the kind of
   directive to write it with.

   `defined_names` holds the macros of --macro, one on each line. Any program that uses the list of
   calls defines those macros, so a test of whether one is defined is replaced by its answer. */
enum condition_kind expression_spell(const struct directive *directive, struct span defined_names,
                                     struct buffer *out);

/* Returns the NAME in #ifndef NAME or #if !defined(NAME). Returns an empty span for any other
   directive. */
struct span expression_undefined_name(const struct directive *directive);

/* Whether the expression is certainly true, because it is 1 or has the form A || 1. */
bool expression_is_true(struct span expression);

/* Returns NULL if the expression is safe to copy to the output. Otherwise returns a message, worded
   to follow "this condition". */
const char *expression_problem(enum condition_kind kind, struct span expression);

#endif
