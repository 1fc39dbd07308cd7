/* The kinds of C and C++ that are emitted, and how each spells the words of a template. */
#ifndef EMIT_SPELLING_DIALECT_H
#define EMIT_SPELLING_DIALECT_H

#include "support/span.h"

enum dialect {
    DIALECT_C99,
    DIALECT_BARE_C99, /* takes only types from the standard headers, or whoever stands in for them
                       */
    DIALECT_C89,      /* takes nothing from them */
    DIALECT_CXX,
    DIALECT_COUNT
};

/* The code that takes the place of `word`, or NULL if it stays. */
const char *dialect_spell(enum dialect dialect, struct span word);

#endif
