/* Finds the names that a C file declares or defines, so that the output can keep clear of them.
   These are the names of macros, enumerators, tags, types, functions, variables and members. A name
   that the file only uses is left out, since the file may well call the table's functions. */
#ifndef INPUT_C_DECLARATIONS_H
#define INPUT_C_DECLARATIONS_H

#include "input/c/tokens.h"
#include "request/request.h"

/* The names will go to the request's `declared_names`. */
struct declarations *declarations_open(struct request *request);

/* Call this for each token of the file, in order. `context` is the result of declarations_open().
   It can be the `watch` of a token_file, so that the file is not tokenized again. */
void declarations_take(void *context, const struct token *token);

void declarations_close(struct declarations *declarations);

#endif
