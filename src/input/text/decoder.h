/* Converts a stream of bytes to UTF-8. The encoding comes from a byte-order mark or from
   --encoding. */
#ifndef INPUT_TEXT_DECODER_H
#define INPUT_TEXT_DECODER_H

#include <stdint.h>
#include <stdio.h>

#include "input/text/converter.h"
#include "input/text/disputed.h"
#include "input/text/wide.h"

struct decoder {
    FILE *stream;
    const char *encoding; /* NULL if the bytes need no conversion */
    bool detects;         /* whether to look for a byte-order mark, and for unmarked UTF-16 */
    struct wide_form wide;
    struct converter *converter; /* for encodings other than UTF-16 and UTF-32 */
    struct disputed_watch watch;
    struct buffer undecoded;
    uint64_t bytes_read;
    uint64_t bytes_decoded;
};

enum decoder_status {
    DECODER_MORE,
    DECODER_END,
    DECODER_BAD_BYTES, /* invalid bytes follow the appended text; the caller reports them */
    DECODER_FAILED,    /* already reported */
};

/* Whether the name of an encoding is valid. A build without iconv accepts any name here, and
   decoder_read() then explains that iconv is missing. */
bool decoder_knows(const char *encoding);

/* Appends the next piece of the input to `out`. Set the first three members, and zero the rest,
   before the first call. */
enum decoder_status decoder_read(struct decoder *decoder, struct buffer *out);

void decoder_free(struct decoder *decoder);

#endif
