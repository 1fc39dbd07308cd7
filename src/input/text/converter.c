#include "input/text/converter.h"

#include <errno.h>

#ifndef WITHOUT_ICONV

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>

#include "support/memory.h"

/* One byte of TSCII can become four characters of three bytes each. */
enum { MAX_GROWTH = 16 };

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

/* Converts the first `*len` bytes at `*from`, and moves both past what it has taken. Returns 0, or
   iconv's errno. */
static int convert_piece(iconv_t state, char **from, size_t *len, struct buffer *out, bool at_end)
{
    /* A call that runs out of room does not report what it has replaced, so leave plenty. */
    const size_t room = MAX_GROWTH * (*len + 1);
    char *to = buffer_reserve(out, room);
    size_t to_left = room;
    /* Systems differ on whether the second parameter has a const in it. */
    size_t result = iconv(state, (void *)from, len, &to, &to_left);
    /* Some converters hold a letter back in case an accent follows. */
    if (result == 0 && at_end)
        result = iconv(state, NULL, NULL, &to, &to_left);
    /* NetBSD's iconv replaces a character that it cannot convert, and only counts it. */
    if (result > 0 && result != SIZE_MAX)
        return EILSEQ;
    out->len += room - to_left;
    return result == 0 ? 0 : errno;
}

/* Each line is converted by itself, so that `out` ends on the line of an error. */
bool converter_run(struct converter *converter, struct buffer *in, struct buffer *out, bool at_end)
{
    char *from = in->data;
    size_t offered = 0;
    size_t left = 0;
    int error = 0;
    do {
        const struct span rest = span_drop(buffer_span(in), offered);
        const size_t more = span_take(rest, span_find(rest, '\n') + 1).len;
        offered += more;
        left += more;
        error = convert_piece(converter->state, &from, &left, out, at_end && offered == in->len);
    } while (offered < in->len && (error == 0 || error == EINVAL));
    buffer_discard(in, offered - left);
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
