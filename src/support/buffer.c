#include "support/buffer.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/memory.h"

enum { USUAL_FORMAT_LEN = 256 };

void buffer_grow(struct buffer *buffer, size_t extra)
{
    if (extra > SIZE_MAX / 3 * 2 - 64 - buffer->len)
        memory_exhausted();
    const size_t needed = buffer->len + extra;
    buffer->capacity = needed + needed / 2 + 64;
    buffer->data = memory_resize(buffer->data, buffer->capacity);
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}

void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments)
{
    for (size_t room = USUAL_FORMAT_LEN;;) {
        va_list copy;
        va_copy(copy, arguments);
        const int len = vsnprintf(buffer_reserve(buffer, room), room, format, copy);
        va_end(copy);
        if (len < 0)
            memory_exhausted();
        if ((size_t)len < room) {
            buffer->len += (size_t)len;
            break;
        }
        room = (size_t)len + 1;
    }
}

void buffer_format(struct buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_discard(struct buffer *buffer, size_t len)
{
    if (len == 0)
        return;
    buffer->len -= len;
    memmove(buffer->data, buffer->data + len, buffer->len);
}
