/* Users' text as C that is only ever data. The result is ASCII, and has no trigraph. */
#ifndef EMIT_SPELLING_LITERAL_H
#define EMIT_SPELLING_LITERAL_H

#include "emit/spelling/dialect.h"
#include "fks/keys.h"
#include "support/writer.h"

/* The longest string literal that every compiler must take, without its NUL. */
enum { C89_MAX_LITERAL = 509, C99_MAX_LITERAL = 4095 };

static inline size_t literal_max_len(enum dialect dialect)
{
    return dialect == DIALECT_C89 ? C89_MAX_LITERAL : C99_MAX_LITERAL;
}

/* Adds a string literal, on one line. */
void literal_add(struct buffer *out, struct span text);

/* Adjacent string literals of at most `width` columns, with `separator` between them. */
void literal_add_wrapped(struct buffer *out, struct span text, size_t width, const char *separator);
void literal_write_wrapped(struct writer *writer, struct span text, size_t width,
                           const char *separator);

/* Adds `text` in a form that is safe inside a comment. Quotes are not escaped, nor added. */
void literal_add_remark(struct buffer *out, struct span text);

/* The same, but characters beyond ASCII stay as they are if they can be seen. */
void literal_add_prose(struct buffer *out, struct span text);

/* Adds a comment that shows key `index`, cut short if it is long. */
void literal_add_key_comment(struct buffer *out, const struct fks_keys *keys, uint32_t index);

/* Adds an unsigned constant in hexadecimal. C89 needs a macro, which has the private `prefix`. */
void literal_add_number(struct buffer *out, uint64_t number, enum dialect dialect,
                        const char *prefix);

/* A constant for a key of an integer type. Use as literal_integer(number, type).text. */
struct constant {
    char text[32];
};
struct constant literal_integer(uint64_t number, enum fks_key_type type);

#endif
