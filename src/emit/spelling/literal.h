/* Writes the user's text into the output as literals and comments, so that the text can never act
   as code. The result has no trigraphs. It is ASCII, except from
   literal_add_utf8_comment_text(). */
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

/* Writes adjacent string literals of at most `width` columns each, with `separator` between them.
 */
void literal_write_wrapped(struct writer *writer, struct span text, size_t width,
                           const char *separator);

/* Adds `text` in a form that is safe inside a comment. Quotes are not escaped, nor added. */
void literal_add_comment_text(struct buffer *out, struct span text);

/* Like literal_add_comment_text(), but visible non-ASCII characters stay as they are. */
void literal_add_utf8_comment_text(struct buffer *out, struct span text);

/* Adds a comment that shows key `index`, cut short if it is long. */
void literal_add_key_comment(struct buffer *out, const struct fks_keys *keys, uint32_t index);

/* Adds an unsigned constant in hexadecimal. In C89, a 64-bit constant is built by a macro, whose
   name starts with `prefix`. */
void literal_add_number(struct buffer *out, uint64_t number, enum dialect dialect,
                        const char *prefix);

/* Returns a C constant for an integer key. Use as literal_integer(number, type).text. */
struct constant {
    char text[32];
};
struct constant literal_integer(uint64_t number, enum fks_key_type type);

#endif
