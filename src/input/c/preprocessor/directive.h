/* Parses one preprocessor line. */
#ifndef INPUT_C_PREPROCESSOR_DIRECTIVE_H
#define INPUT_C_PREPROCESSOR_DIRECTIVE_H

#include "input/c/tokens.h"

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

    struct token name; /* the macro's name, for #define and #undef */
    bool is_function_like;
    struct tokens parameters; /* the macro's parameters, starting after the '(' */
};

/* `keyword` is the word after the '#'. */
enum directive_kind directive_kind_of(struct span keyword);

/* If a directive comes next, takes it and returns true. */
bool directive_take(struct tokens *tokens, struct directive *directive);

/* Takes the next parameter's name. Pass a copy of the directive's `parameters`. Returns false after
   the last name. */
bool directive_next_parameter(struct tokens *parameters, struct span *name);

/* Lets a parser start each branch of an #if in the same state. Call this for each directive. At #if
   it saves the `size` bytes of `state`, and at #elif and #else it restores them. `saved` is a stack
   that starts empty, and is empty again after the last #endif. Returns false at an #else whose #if
   it has not seen. */
bool directive_rewind(const struct directive *directive, struct buffer *saved, void *state,
                      size_t size);

#endif
