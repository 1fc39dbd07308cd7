/* Decodes UTF-16 and UTF-32 without iconv, so that they give the same keys on every system. */
#ifndef INPUT_TEXT_WIDE_H
#define INPUT_TEXT_WIDE_H

#include "support/buffer.h"

enum byte_order { ORDER_UNSAID, ORDER_LITTLE, ORDER_BIG };

struct wide_form {
    size_t width; /* the bytes in a code unit: 2 or 4, or 0 for any other encoding */
    enum byte_order order;
};

/* `name` has only upper-case letters and digits, as in UTF16LE. */
struct wide_form wide_form_named(struct span name);

/* Returns the encoding whose byte-order mark `start` begins with. The mark is one code unit
   long. */
struct wide_form wide_form_marked(struct span start);

/* Returns a name such as "UTF-16LE". */
const char *wide_form_name(struct wide_form form);

/* Guesses the byte order. The guess is little-endian, unless `start` makes no sense in that
   order. */
enum byte_order wide_likely_order(struct span start, size_t width);

/* Works like converter_run(). */
bool wide_convert(struct wide_form form, struct buffer *in, struct buffer *out, bool at_end);

#endif
