/* Reads and writes UTF-8, whatever the locale is. */
#ifndef SUPPORT_UTF8_H
#define SUPPORT_UTF8_H

#include <stdint.h>

#include "support/buffer.h"

/* Reads the character that `text` starts with, and returns its length, or 0 if it is not valid. */
size_t utf8_decode(struct span text, uint32_t *code_point);

/* Adds one character. For a surrogate or a number beyond Unicode, adds nothing and returns
   false. */
bool utf8_encode(struct buffer *out, uint32_t code_point);

/* How many bytes at the start of `text` are valid. */
size_t utf8_valid_len(struct span text);

#endif
