/* Buffered output for a generated file. A writer also computes the file's digest, for the stamp. */
#ifndef SUPPORT_WRITER_H
#define SUPPORT_WRITER_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#include "support/buffer.h"
#include "support/compiler.h"
#include "support/digest.h"
#include "support/stamp.h"

/* Set the first three members, and zero the rest. */
struct writer {
    FILE *stream; /* NULL to compute only the digest */
    struct stamp stamp;
    /* Whether writer_finish() seeks back to put the digest in the stamp. Until then, `stamp.text`
       is 0. */
    bool rewinds;

    int error; /* errno of the first failure; nothing is written after it */
    struct buffer pending;
    struct digest digest;
    fpos_t stamp_position;
};

void writer_span(struct writer *writer, struct span text);
void writer_text(struct writer *writer, const char *text);
void writer_format(struct writer *writer, const char *format, ...) PRINTF_LIKE(2);
void writer_vformat(struct writer *writer, const char *format, va_list arguments) VPRINTF_LIKE(2);

/* Writes the stamp. If the writer rewinds, this must be called exactly once. */
void writer_stamp(struct writer *writer);

/* Writes whatever is pending, frees the buffer, and returns the digest of the whole file. The
   stream stays open. */
uint64_t writer_finish(struct writer *writer);

#endif
