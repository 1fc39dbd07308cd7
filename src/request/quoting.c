#include "request/quoting.h"

#include "support/utf8.h"

size_t quoting_visible_len(struct span text)
{
    /* Controls, odd spaces, and marks of direction or byte order. */
    static const uint32_t unseen[][2] = {{0, 0x1f},        {0x7f, 0xa0},     {0xad, 0xad},
                                         {0x2000, 0x200f}, {0x2028, 0x202f}, {0x205f, 0x206f},
                                         {0x3000, 0x3000}, {0xfeff, 0xfeff}};
    uint32_t code_point = 0;
    const size_t len = utf8_decode(text, &code_point);
    for (size_t i = 0; i < COUNT_OF(unseen) && code_point >= unseen[i][0]; i++)
        if (code_point <= unseen[i][1])
            return 0;
    return len;
}

void quoting_add(struct buffer *out, struct span text, enum quoting style)
{
    static const char escaped[] = "\"\\\n\r\t";
    static const char letters[] = "\"\\nrt";
    buffer_add_char(out, '"');
    while (text.len > 0) {
        const size_t escape = span_find(span_of(escaped), text.data[0]);
        const size_t visible =
            quoting_visible_len(style == QUOTE_FOR_PEOPLE ? text : span_take(text, 1));
        if (escape < strlen(escaped))
            buffer_format(out, "\\%c", letters[escape]);
        else if (style == QUOTE_FOR_COMPILER && text.data[0] == '?' &&
                 out->data[out->len - 1] == '?')
            buffer_add_text(out, "\\?"); /* or it could start a trigraph */
        else if (visible > 0)
            buffer_add_span(out, span_take(text, visible));
        else
            buffer_format(out, "\\%03o", (unsigned char)text.data[0]);
        text = span_drop(text, visible > 0 ? visible : 1);
    }
    buffer_add_char(out, '"');
}
