/* The arguments of a macro's call, and what they say. */
#ifndef INPUT_MACRO_ARGUMENTS_H
#define INPUT_MACRO_ARGUMENTS_H

#include "input/cursor.h"
#include "support/buffer.h"

/* Moves past white space, comments that are closed, and backslashes that join lines. */
void macro_skip_space(struct cursor *cursor);

/* Set `cursor` to just after the opening parenthesis, and zero the rest. */
struct macro_call {
    struct cursor cursor;
    bool has_ended;
    const char *problem; /* NULL so far; worded to follow "this call" */
};

/* Sets `argument` to the next one, from its first token to its last. Commas inside brackets of any
   kind belong to it. Returns false after the last, or at a problem. */
bool macro_next_argument(struct macro_call *call, struct cursor *argument);

/* Replaces `out` with the argument's code on one line, without comments. */
void macro_spell(struct cursor argument, struct buffer *out);

/* Whether the argument starts with a string literal of char. */
bool macro_is_string(struct span argument);

/* Replaces `out` with the bytes of the string literals that make up the argument. Returns false
   after an error. */
bool macro_unquote(struct cursor argument, struct buffer *out);

#endif
