/* Finds the names that a C file declares or defines, so that the output can keep clear of them. */
#ifndef INPUT_C_DECLARATIONS_H
#define INPUT_C_DECLARATIONS_H

#include "input/c/tokens.h"
#include "support/symbols.h"

/* Adds the names of macros, enumerators, tags, types, functions, variables and members to `names`.
   A name that the file only uses is left out, since the file may well call the table's functions.
 */
void declarations_collect(struct symbols *names, struct tokens tokens);

#endif
