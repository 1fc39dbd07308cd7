/* What one line of a list looks like, if not like a key. One line proves nothing: doubts.c counts.
 */
#ifndef INPUT_LIST_SHAPES_H
#define INPUT_LIST_SHAPES_H

#include "support/span.h"

/* Each takes a line that is trimmed and not empty. */

bool shape_is_markup(struct span line);
bool shape_is_bulleted(struct span line);
bool shape_is_oddly_quoted(struct span line);
bool shape_is_bracketed_row(struct span line);

/* The name of the macro that the line calls, or nothing. `*string_argument` is the number of the
   first argument that is a string literal, or 0. */
struct span shape_called_macro(struct span line, size_t *string_argument);

/* Whether the line is one field and then `separator`. */
bool shape_is_terminated(struct span line, char separator);

enum split {
    NOT_SPLIT,
    SPLIT_LIKE_PROSE, /* as in "Paris, France" */
    SPLIT_LIKE_DATA,
};

/* A space stands for any run of blanks. */
enum split shape_split(struct span line, char separator);

#endif
