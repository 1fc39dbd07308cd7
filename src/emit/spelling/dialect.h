/* A dialect is one of the kinds of C or C++ that fksgen writes. Some words of a template, such as
   bool and NULL, are spelled differently in each dialect. */
#ifndef EMIT_SPELLING_DIALECT_H
#define EMIT_SPELLING_DIALECT_H

#include "support/span.h"

enum dialect {
    DIALECT_C99,
    /* For --no-std-includes. It needs the standard types, but none of the standard macros. */
    DIALECT_BARE_C99,
    DIALECT_C89, /* for gperf's output; it needs no standard header */
    DIALECT_CXX,
    DIALECT_COUNT
};

/* Returns the code that replaces `word`, or NULL if the word stays as it is. */
const char *dialect_spell(enum dialect dialect, struct span word);

#endif
