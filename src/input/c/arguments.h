/* Splits a macro call into its arguments, and turns an argument into text. A row of an array is
   split in the same way. */
#ifndef INPUT_C_ARGUMENTS_H
#define INPUT_C_ARGUMENTS_H

#include "input/c/tokens.h"

/* Set the first two members, and zero the rest. */
struct call {
    struct tokens *tokens; /* just after the opening bracket */
    char closer;           /* ')' for a call, '}' for a row of an array, or ']' for a designator */
    bool has_ended;
    const char *problem; /* NULL, or a message that is worded to follow "this call" */
};

struct argument {
    struct tokens tokens; /* starting at the argument's first token */
    size_t len;           /* the number of tokens */
};

/* Takes the next argument. A comma inside any kind of bracket belongs to the argument. Returns
   false after the last argument, or if there is a problem. */
bool argument_take(struct call *call, struct argument *argument);

/* Replaces `out` with the argument's code, without comments or line breaks between its tokens. */
void argument_spell(struct argument argument, struct buffer *out);

/* Returns whether the argument is only words that are joined by '-', '.' or '/', as in M-SEARCH.
   With `allows_blanks`, blanks may join the words too. If so, replaces `out` with the text that C's
   # operator would give. */
bool argument_spell_words(struct argument argument, bool allows_blanks, struct buffer *out);

/* Whether the argument starts with a string literal whose elements are char. */
bool argument_is_string(const struct argument *argument);

/* Whether the argument is one or more such literals, and nothing else. */
bool argument_is_only_strings(struct argument argument);

/* Whether the argument, without its casts, is a string other than "". */
bool argument_is_filled_string(struct argument argument);

/* Whether the argument is NULL, nullptr or 0. It may be cast to a pointer, as when cc -E has
   expanded NULL. */
bool argument_is_null(struct argument argument);

/* Whether the argument has only null pointers and zeros, as in STR(NULL) or {0, (char *)NULL}. */
bool argument_is_all_null(struct argument argument);

/* Whether the argument has a name in it, and is not a null pointer. */
bool argument_may_be_macro(struct argument argument);

/* Whether the argument has a string literal at any depth, other than as the operand of sizeof. */
enum literals { ANY_LITERAL, FILLED_LITERAL /* not "" */ };
bool argument_has_literal(struct argument argument, enum literals wanted);

/* The argument must start with an opening bracket. Returns the number of tokens up to and including
   the closing bracket, or 0 if the argument ends before that. */
size_t argument_bracket_len(struct argument argument);

/* Removes what does not change a string: casts before it, parentheses around it, and C++'s suffixes
   s and sv. */
struct argument argument_without_casts(struct argument argument);

/* Replaces `out` with the bytes of the string literals that make up the argument. Returns false
   after an error. */
bool argument_unquote(struct argument argument, struct buffer *out);

#endif
