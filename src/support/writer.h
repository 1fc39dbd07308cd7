/* Buffered output that is either written to a stream or compared with what the stream holds. */
#ifndef SUPPORT_WRITER_H
#define SUPPORT_WRITER_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"
#include "support/compiler.h"

struct writer {
    FILE *stream;
    bool comparing;
    bool differs;
    int error; /* errno of the first failure; nothing is written after it */
    uint64_t total;
    struct buffer pending;
    uint64_t newlines;
    size_t counted; /* how much of `pending` has been searched for them */
};

void writer_span(struct writer *writer, struct span text);
void writer_text(struct writer *writer, const char *text);
void writer_format(struct writer *writer, const char *format, ...) PRINTF_LIKE(2);
void writer_vformat(struct writer *writer, const char *format, va_list arguments) VPRINTF_LIKE(2);

/* The number, from 1, of the line that the next byte goes on. No byte is counted twice, so call it
   as often as you like, but do not take back what was pending at the time. */
uint64_t writer_line(struct writer *writer);

/* Passes on what is pending and frees the buffer. The stream stays open. */
void writer_finish(struct writer *writer);

#endif
