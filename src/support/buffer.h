/* An array of bytes that grows as needed. A buffer that is all zeros is empty. */
#ifndef SUPPORT_BUFFER_H
#define SUPPORT_BUFFER_H

#include <stdarg.h>

#include "support/compiler.h"
#include "support/span.h"

struct buffer {
    char *data;
    size_t len;
    size_t capacity;
};

void buffer_grow(struct buffer *buffer, size_t extra);
void buffer_free(struct buffer *buffer);

/* Makes room for `extra` more bytes, and returns where they go. */
static inline char *buffer_reserve(struct buffer *buffer, size_t extra)
{
    if (buffer->capacity - buffer->len <= extra)
        buffer_grow(buffer, extra);
    return buffer->data + buffer->len;
}

static inline void buffer_append(struct buffer *buffer, const void *bytes, size_t len)
{
    if (len > 0)
        memcpy(buffer_reserve(buffer, len), bytes, len);
    buffer->len += len;
}

static inline void buffer_add_char(struct buffer *buffer, char c)
{
    buffer_append(buffer, &c, 1);
}

static inline void buffer_add_span(struct buffer *buffer, struct span span)
{
    buffer_append(buffer, span.data, span.len);
}

static inline void buffer_add_text(struct buffer *buffer, const char *text)
{
    buffer_add_span(buffer, span_of(text));
}

static inline struct span buffer_span(const struct buffer *buffer)
{
    return (struct span){buffer->data ? buffer->data : "", buffer->len};
}

/* The contents as a C string, valid until the buffer next changes. */
static inline char *buffer_text(struct buffer *buffer)
{
    *buffer_reserve(buffer, 1) = '\0';
    return buffer->data;
}

/* Adds what printf would print. */
void buffer_format(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments) VPRINTF_LIKE(2);

/* Removes the first `len` bytes. */
void buffer_discard(struct buffer *buffer, size_t len);

#endif
