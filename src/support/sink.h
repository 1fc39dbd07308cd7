/* Buffered output that is either written to a stream or compared with what the stream holds. */
#ifndef SUPPORT_SINK_H
#define SUPPORT_SINK_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"

struct sink {
    FILE *stream;
    bool comparing;
    bool differs;
    int error; /* errno of the first failure; nothing is written after it */
    uint64_t total;
    struct buffer pending;
};

void sink_span(struct sink *sink, struct span text);
void sink_text(struct sink *sink, const char *text);
void sink_format(struct sink *sink, const char *format, ...) __attribute__((format(printf, 2, 3)));
void sink_vformat(struct sink *sink, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Passes on what is pending and frees the buffer. The stream stays open. */
void sink_finish(struct sink *sink);

#endif
