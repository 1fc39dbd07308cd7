/* Checks the user's values and types before they are copied into the output, so that they cannot
   change the meaning of the code around them. */
#ifndef SYNTAX_INITIALIZER_H
#define SYNTAX_INITIALIZER_H

#include "support/span.h"

enum language { LANGUAGE_C, LANGUAGE_CXX };

/* Returns NULL if `text` is exactly one initializer. Anything else could shift the later values to
   the wrong keys. In that case the result is a message, worded to follow the quoted text, such as
   "has unbalanced brackets". */
const char *initializer_problem(struct span text, enum language language);

/* Whether `text` is safe to use as the type in a typedef or an alias. */
bool initializer_is_type(struct span text, enum language language);

/* Whether `type` is a pointer to char or an array of char, with any qualifiers. */
bool initializer_is_c_string(struct span type);

/* Whether `type` is written as a struct or union, such as "struct point", and is not a pointer to
   one. A typedef name for a struct does not count. */
bool initializer_is_struct(struct span type);

/* Returns the offset in `type` at which a declaration puts its name. For int (*)(void) and char
   [4], that is not the end. */
size_t initializer_name_place(struct span type);

#endif
