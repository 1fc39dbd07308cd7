#include "input/text/converter.h"

#include <errno.h>

#ifndef WITHOUT_ICONV

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>

#include "support/memory.h"

enum { CHUNK = 1 << 16 };

struct converter {
    iconv_t state;
};

struct converter *converter_open(const char *encoding)
{
    iconv_t state = iconv_open("UTF-8", encoding);
    if ((intptr_t)state == -1)
        return NULL;
    struct converter *const converter = memory_array(1, sizeof *converter);
    converter->state = state;
    return converter;
}

bool converter_run(struct converter *converter, struct buffer *in, struct buffer *out, bool at_end)
{
    char *from = in->data;
    size_t from_left = in->len;
    int error = 0;
    do {
        char *to = buffer_reserve(out, CHUNK);
        size_t to_left = CHUNK;
        /* Systems differ on whether the second parameter has a const in it. */
        const size_t result = iconv(converter->state, (void *)&from, &from_left, &to, &to_left);
        error = result == SIZE_MAX ? errno : 0;
        /* Some converters hold a letter back in case an accent follows. */
        if (error == 0 && at_end && iconv(converter->state, NULL, NULL, &to, &to_left) == SIZE_MAX)
            error = errno;
        out->len += CHUNK - to_left;
    } while (error == E2BIG);
    buffer_discard(in, in->len - from_left);
    return error == 0 || (error == EINVAL && !at_end);
}

void converter_close(struct converter *converter)
{
    iconv_close(converter->state);
    free(converter);
}

#else

struct converter *converter_open(const char *encoding)
{
    (void)encoding;
    errno = ENOSYS;
    return NULL;
}

bool converter_run(struct converter *converter, struct buffer *in, struct buffer *out, bool at_end)
{
    (void)converter;
    (void)in;
    (void)out;
    (void)at_end;
    return false;
}

void converter_close(struct converter *converter)
{
    (void)converter;
}

#endif
