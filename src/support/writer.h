/* Buffered output that counts its lines, and completes its stamp at the end. */
#ifndef SUPPORT_WRITER_H
#define SUPPORT_WRITER_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"
#include "support/compiler.h"
#include "support/digest.h"
#include "support/stamp.h"

/* Set the first four members, and zero the rest. */
struct writer {
    FILE *stream;     /* NULL to learn only the digest */
    const char *name; /* of the file, without its directory; NULL for standard output */
    struct stamp stamp;
    bool rewinds; /* to put the digest in the stamp, where until then `text` is 0 */

    int error; /* errno of the first failure; nothing is written after it */
    struct buffer pending;
    uint64_t newlines;
    size_t counted; /* how much of `pending` has been searched for them */
    struct digest digest;
    fpos_t stamp_position;
};

void writer_span(struct writer *writer, struct span text);
void writer_text(struct writer *writer, const char *text);
void writer_format(struct writer *writer, const char *format, ...) PRINTF_LIKE(2);
void writer_vformat(struct writer *writer, const char *format, va_list arguments) VPRINTF_LIKE(2);

/* Writes the stamp's line. A writer that rewinds needs this once. */
void writer_stamp(struct writer *writer);

/* The number, from 1, of the line that the next byte goes on. No byte is counted twice, so call it
   as often as you like, but do not take back what was pending at the time. */
uint64_t writer_line(struct writer *writer);

/* Passes on what is pending, frees the buffer, and returns the digest of all that was written. The
   stream stays open. */
uint64_t writer_finish(struct writer *writer);

#endif
