/* Notices comments and preprocessor lines that a list would read as keys. Both functions return
   whether they gave a warning. */
#ifndef INPUT_GUESS_COMMENT_SIGNS_H
#define INPUT_GUESS_COMMENT_SIGNS_H

#include "input/text/cursor.h"

/* Checks the first lines of the file together. If the keys are mostly single words, a marker that
   could also be part of a phrase is enough for a warning. */
bool comment_signs_check_sample(struct cursor sample);

/* Checks one line or one text value. It warns only of text that can hardly be anything but a
   comment or a directive. */
bool comment_signs_check_text(struct span text, struct place place, bool is_value);

#endif
