/* Checks that the user's values and types stay where the emitter puts them. */
#ifndef REQUEST_INITIALIZER_H
#define REQUEST_INITIALIZER_H

#include "request/settings.h"

/* Returns NULL if `text` is a single initializer. Anything else could shift the values after it
   to the wrong keys, and the result says why, worded to follow the quoted text. */
const char *initializer_problem(struct span text, enum language language);

/* Whether `text` can go into a typedef or an alias, and stay there. */
bool initializer_is_type(struct span text, enum language language);

/* Whether `type` is a pointer to char or an array of char, with any qualifiers. */
bool initializer_is_c_string(struct span type);

/* Where in `type` a declaration has its name, which is inside int (*)(void) or char [4]. */
size_t initializer_name_place(struct span type);

#endif
