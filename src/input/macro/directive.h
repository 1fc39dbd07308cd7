/* One preprocessor line, taken apart. */
#ifndef INPUT_MACRO_DIRECTIVE_H
#define INPUT_MACRO_DIRECTIVE_H

#include "input/macro/tokens.h"

enum directive_kind {
    DIRECTIVE_OTHER,
    DIRECTIVE_IF,   /* or #ifdef or #ifndef */
    DIRECTIVE_ELSE, /* or any #elif */
    DIRECTIVE_ENDIF,
    DIRECTIVE_DEFINE,
    DIRECTIVE_UNDEF,
    DIRECTIVE_INCLUDE
};

struct directive {
    enum directive_kind kind;
    struct span keyword;
    struct place place;
    struct tokens rest; /* the condition, the header's name or the macro's body */

    struct token name; /* of the macro */
    bool is_function_like;
    struct tokens parameters; /* from after their '(' */
};

/* If a directive comes next, takes it. */
bool directive_take(struct tokens *tokens, struct directive *directive);

/* Takes the next parameter's name from a copy of `parameters`. Returns false after the last. */
bool directive_next_parameter(struct tokens *parameters, struct span *name);

/* Lets a parser start each branch of a group in the `state` that it had at the #if. `saved` starts
   empty, and is empty again outside the groups. Returns false at an #else whose #if it never saw.
 */
bool directive_rewind(const struct directive *directive, struct buffer *saved, void *state,
                      size_t size);

#endif
