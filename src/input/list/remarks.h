/* Notices comments and preprocessor lines in a list. Both functions return whether they warned. */
#ifndef INPUT_LIST_REMARKS_H
#define INPUT_LIST_REMARKS_H

#include "input/cursor.h"

/* Among single words, it also believes a marker that a phrase might have. */
bool remarks_check_sample(struct cursor sample);

/* For any line, or any value that is text: believes only what can be nothing else. */
bool remarks_check_text(struct span text, struct place place, bool is_value);

#endif
