/* Recognises the "head" of an array's definition, which is everything before its initializer:

       static const char *names[] =
       constexpr std::array<std::string_view, 2> names = */
#ifndef INPUT_C_ARRAYS_HEAD_H
#define INPUT_C_ARRAYS_HEAD_H

#include "input/c/arrays/types.h"

/* What is known about the current declaration, from the tokens since the last ';'. */
struct declaration {
    struct type type;
    bool is_typedef;
    struct span alias;      /* the X in: using X = */
    bool after_type;        /* the last token can end a type */
    bool after_tag_keyword; /* the last token is struct, class or union */
    bool after_star;
    bool in_parentheses; /* the last two tokens are "*(", as in char *(names[]) */
    bool is_enum;
    bool is_in_struct_head; /* a '{' here would open the body of a struct */
    /* A declaration goes on after the braces of a struct or an initializer, but a function's body
       ends the declaration. */
    bool goes_on_after_braces;
    size_t angles; /* how many of a container's '<' are open */
};

/* Starts as all zeros. */
struct head_search {
    struct types types;
    struct declaration current;
    size_t depth;        /* how many braces are open */
    struct buffer outer; /* an array of struct declaration: those that the open braces interrupt */
};

struct array_head {
    struct token name;
    struct type type; /* with the array's own dimension */
    bool is_unsized;  /* the array is declared with [] */
    /* NULL, or why the variable cannot be read, worded to follow its name. */
    const char *problem;
};

/* Takes one token that is outside a directive. Returns true if the token names a variable that has
   an initializer. Unless there is a problem, the variable is an array, and its initializer comes
   next. The caller may then take the whole initializer, or go on calling this function. */
bool head_search_take(struct head_search *search, struct tokens *tokens, struct array_head *head);

void head_search_free(struct head_search *search);

#endif
