/* Recognises the definition of an array, as in: const char *names[] = { */
#ifndef INPUT_C_ARRAY_SEARCH_H
#define INPUT_C_ARRAY_SEARCH_H

#include "input/c/tokens.h"

/* What is known about the current declaration, from the tokens since the last ';'. Starts as all
   zeros. */
struct array_search {
    bool after_type; /* the last token can end a type */
    bool is_struct;
    bool is_pointer;
};

struct array_head {
    struct token name;
    /* Whether an element can hold several strings. C then lets the braces around each element be
       left out, so a string that stands alone need not be a whole element. */
    bool has_rows;
};

/* Takes one token that is outside a directive. If the token names an array that is being defined,
   also takes everything up to and including the '{' of the initializer, and returns true. */
bool array_search_take(struct array_search *search, struct tokens *tokens, struct array_head *head);

#endif
