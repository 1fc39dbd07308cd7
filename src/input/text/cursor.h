/* A cursor is the text that is still to be read, together with its line and column. To look ahead,
   read from a copy of the cursor. */
#ifndef INPUT_TEXT_CURSOR_H
#define INPUT_TEXT_CURSOR_H

#include "support/diag.h"

struct cursor {
    struct span rest;
    struct place place;
};

/* Returns the next character, or NUL at the end. The text itself never contains a NUL. */
static inline char cursor_char(const struct cursor *cursor)
{
    return (char)(cursor->rest.len > 0 ? cursor->rest.data[0] : '\0');
}

/* Moves past at most `len` bytes, and returns them. */
static inline struct span cursor_take(struct cursor *cursor, size_t len)
{
    const struct span taken = span_take(cursor->rest, len);
    for (size_t i = 0; i < taken.len; i++) {
        const bool is_newline = taken.data[i] == '\n';
        cursor->place.line += is_newline;
        cursor->place.column = is_newline ? 1 : cursor->place.column + 1;
    }
    cursor->rest = span_drop(cursor->rest, len);
    return taken;
}

#endif
