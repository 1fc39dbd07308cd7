/* The text that is still to be read, and where it starts. A copy looks ahead. */
#ifndef INPUT_CURSOR_H
#define INPUT_CURSOR_H

#include "support/diag.h"

struct cursor {
    struct span rest;
    struct place place;
};

/* The next character, or NUL at the end. Text holds no NUL of its own. */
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
