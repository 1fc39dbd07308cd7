/* Writes any bytes as a C string literal. A list file reads quoted text in the same way. */
#ifndef SYNTAX_STRING_LITERAL_H
#define SYNTAX_STRING_LITERAL_H

#include <stdint.h>

#include "support/buffer.h"

enum string_literal_style {
    /* Only ASCII, so that the bytes do not depend on the compiler's character set. Each octal
       escape has as few digits as possible. */
    LITERAL_SHORTEST,
    /* The same, but each octal escape has three digits. The values of a :text column are written in
       this style, and the stamp is a digest of the values, so this style must never change. */
    LITERAL_THREE_DIGITS,
    /* For people to read: every character that can be seen stays as it is. */
    LITERAL_READABLE,
};

/* Adds a literal of at most `width` columns for as much of `text` as fits, and returns the rest. */
struct span string_literal_add_start(struct buffer *out, struct span text,
                                     enum string_literal_style style, size_t width);

static inline void string_literal_add(struct buffer *out, struct span text,
                                      enum string_literal_style style)
{
    string_literal_add_start(out, text, style, SIZE_MAX);
}

/* Returns the length of the character that `text` starts with. Returns 0 if that character is
   invisible, or is not valid UTF-8. A plain space counts as visible. */
size_t string_literal_visible_len(struct span text);

#endif
