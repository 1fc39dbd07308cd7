#include "support/buffer.h"

#include <stdint.h>
#include <stdlib.h>

#include "support/memory.h"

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

void buffer_discard(struct buffer *buffer, size_t len)
{
    if (len == 0)
        return;
    buffer->len -= len;
    memmove(buffer->data, buffer->data + len, buffer->len);
}
