/* UTF-16 and UTF-32, which are read alike with any iconv or none. */
#ifndef INPUT_WIDE_H
#define INPUT_WIDE_H

#include "support/buffer.h"

enum byte_order { ORDER_UNSAID, ORDER_LITTLE, ORDER_BIG };

struct wide_form {
    size_t width; /* of a unit: 2 or 4 bytes, or 0 for an encoding of another kind */
    enum byte_order order;
};

/* `name` has only upper-case letters and digits, as in UTF16LE. */
struct wide_form wide_form_named(struct span name);

/* The form of the byte-order mark that `start` begins with. The mark is one unit. */
struct wide_form wide_form_marked(struct span start);

/* Such as "UTF-16LE". */
const char *wide_form_name(struct wide_form form);

/* Little-endian, unless `start` makes no sense so. */
enum byte_order wide_likely_order(struct span start, size_t width);

/* As converter_run(). */
bool wide_convert(struct wide_form form, struct buffer *in, struct buffer *out, bool at_end);

#endif
