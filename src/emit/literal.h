/* Users' text as C that is only ever data. The result is ASCII, and has no trigraph. */
#ifndef EMIT_LITERAL_H
#define EMIT_LITERAL_H

#include "fks/keys.h"
#include "support/writer.h"

/* Adds a string literal, on one line. */
void literal_add(struct buffer *out, struct span text);

/* Writes adjacent string literals of at most `width` columns, with `separator` between them. */
void literal_write_wrapped(struct writer *writer, struct span text, size_t width,
                           const char *separator);

/* Adds `text` in a form that is safe inside a comment. Quotes are not escaped, nor added. */
void literal_add_remark(struct buffer *out, struct span text);

/* Writes a comment that shows a string key, cut short if it is long. */
void literal_write_key_comment(struct writer *writer, struct span key);

/* A constant for a key of an integer type. Use as literal_integer(number, type).text. */
struct constant {
    char text[32];
};
struct constant literal_integer(uint64_t number, enum fks_key_type type);

#endif
