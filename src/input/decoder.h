/* Turns a stream of bytes into UTF-8, by its byte-order mark or by a named encoding. */
#ifndef INPUT_DECODER_H
#define INPUT_DECODER_H

#include <stdint.h>
#include <stdio.h>

#include "input/converter.h"
#include "input/disputed.h"
#include "input/wide.h"

struct decoder {
    FILE *stream;
    const char *encoding; /* NULL while bytes pass unchanged */
    bool detects;         /* whether to heed a byte-order mark and to refuse what is not text */
    struct wide_form wide;
    struct converter *converter; /* for an encoding that is not wide */
    struct disputed_watch watch;
    struct buffer undecoded;
    uint64_t bytes_read;
    uint64_t bytes_decoded;
};

enum decoder_status {
    DECODER_MORE,
    DECODER_END,
    DECODER_BAD_BYTES, /* they come right after what was appended; the caller reports them */
    DECODER_FAILED,    /* already reported */
};

/* False for a name that is wrong. In a build without iconv, decoder_read() says what is lacking. */
bool decoder_knows(const char *encoding);

/* Appends the next piece of the input to `out`. Set the first three members, and zero the rest,
   before the first call. */
enum decoder_status decoder_read(struct decoder *decoder, struct buffer *out);

void decoder_free(struct decoder *decoder);

#endif
