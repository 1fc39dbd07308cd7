/* iconv, from any encoding to UTF-8. Compiled with WITHOUT_ICONV, it knows no encoding. */
#ifndef INPUT_CONVERTER_H
#define INPUT_CONVERTER_H

#include "support/buffer.h"

struct converter;

/* NULL if the encoding is unknown, with errno set: to ENOSYS if there is no iconv. */
struct converter *converter_open(const char *encoding);

/* Moves the whole characters of `in` to `out`. Returns false at bytes that are not valid, as a
   part of a character is `at_end`. */
bool converter_run(struct converter *converter, struct buffer *in, struct buffer *out, bool at_end);

void converter_close(struct converter *converter);

#endif
