/* Converts text to UTF-8 with iconv. If compiled with WITHOUT_ICONV, it supports no encoding. */
#ifndef INPUT_TEXT_CONVERTER_H
#define INPUT_TEXT_CONVERTER_H

#include "support/buffer.h"

struct converter;

/* Returns NULL and sets errno if the encoding is unknown. errno is ENOSYS if there is no iconv. */
struct converter *converter_open(const char *encoding);

/* Converts the complete characters in `in`, adds them to `out`, and removes them from `in`. Returns
   false at invalid bytes. If `at_end` is true, an incomplete character is invalid too. */
bool converter_run(struct converter *converter, struct buffer *in, struct buffer *out, bool at_end);

void converter_close(struct converter *converter);

#endif
