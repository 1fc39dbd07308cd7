/* Buffered output that is either written to a stream or compared with what the stream holds. */
#ifndef SUPPORT_WRITER_H
#define SUPPORT_WRITER_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"

struct writer {
    FILE *stream;
    bool comparing;
    bool differs;
    int error; /* errno of the first failure; nothing is written after it */
    uint64_t total;
    struct buffer pending;
};

void writer_span(struct writer *writer, struct span text);
void writer_text(struct writer *writer, const char *text);
void writer_format(struct writer *writer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void writer_vformat(struct writer *writer, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Passes on what is pending and frees the buffer. The stream stays open. */
void writer_finish(struct writer *writer);

#endif
