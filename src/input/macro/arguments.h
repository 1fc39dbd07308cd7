/* The arguments of a macro's call, and what they say. */
#ifndef INPUT_MACRO_ARGUMENTS_H
#define INPUT_MACRO_ARGUMENTS_H

#include "input/macro/tokens.h"

/* Set the first two members, and zero the rest. */
struct call {
    struct tokens *tokens; /* just after the opening bracket */
    char closer;           /* ')' for a call, '}' for a row of an array, or ']' for a designator */
    bool has_ended;
    const char *problem; /* NULL so far; worded to follow "this call" */
};

struct argument {
    struct tokens tokens; /* from its first on */
    size_t len;           /* in tokens */
};

/* Takes the next one. Commas inside brackets of any kind belong to it. Returns false after the
   last, or at a problem. */
bool argument_take(struct call *call, struct argument *argument);

/* Replaces `out` with the argument's code, without comments or line breaks between its tokens. */
void argument_spell(struct argument argument, struct buffer *out);

/* Replaces `out` with the argument as C's # operator spells it, if it is only words joined by - .
   or
   /, as in M-SEARCH, or else by blanks if those are allowed. Returns whether it is. */
bool argument_spell_words(struct argument argument, bool allows_blanks, struct buffer *out);

/* Takes ".member =" off the front of a row's field, and returns the member's name. Returns an empty
   span if the field names no member. */
struct span argument_take_member(struct argument *field);

/* Whether it starts with a string literal of char. */
bool argument_is_string(const struct argument *argument);

/* Replaces `out` with the bytes of the string literals that make up the argument. Returns false
   after an error. */
bool argument_unquote(struct argument argument, struct buffer *out);

#endif
