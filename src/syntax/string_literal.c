#include "syntax/string_literal.h"

#include "support/utf8.h"

size_t string_literal_visible_len(struct span text)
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

/* The longest escape, and also the longest UTF-8 character. */
enum { MAX_SPELLING = 4 };

struct spelling {
    char text[MAX_SPELLING];
    uint32_t len;
};

/* Returns the way to write a byte in ASCII. An escape with fewer than three octal digits is safe
   only if no digit follows it. */
static struct spelling spell_byte(unsigned char byte, bool has_three_digits)
{
    static const char escaped[] = "\"\\\n\r\t";
    static const char letters[] = "\"\\nrt";
    const size_t escape = span_find(span_of(escaped), (char)byte);
    if (escape < strlen(escaped))
        return (struct spelling){{'\\', letters[escape]}, 2};
    if (byte >= ' ' && byte <= '~')
        return (struct spelling){{(char)byte}, 1};
    struct spelling octal = {{'\\'}, 1};
    for (int shift = 6; shift >= 0; shift -= 3)
        if (has_three_digits || shift == 0 || byte >> shift != 0)
            octal.text[octal.len++] = (char)('0' + (byte >> shift & 7));
    return octal;
}

/* A large table has hundreds of megabytes to write, so each byte is looked up in this table. */
static struct spelling spellings[2][UINT8_MAX + 1];

static void prepare_spellings(void)
{
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        spellings[false][byte] = spell_byte((unsigned char)byte, false);
        spellings[true][byte] = spell_byte((unsigned char)byte, true);
    }
}

struct span string_literal_add_start(struct buffer *out, struct span text,
                                     enum string_literal_style style, size_t width)
{
    if (spellings[0][0].len == 0)
        prepare_spellings();
    const size_t most = MAX_SPELLING * (text.len + 1) + 1;
    const size_t room = width < most ? width : most;
    char *const start = buffer_reserve(out, room);
    const char *const full = start + room - MAX_SPELLING;
    char *end = start;
    size_t at = 0;

    *end++ = '"';
    while (at < text.len && end < full) {
        const char c = text.data[at];
        const size_t visible =
            style == LITERAL_READABLE ? string_literal_visible_len(span_drop(text, at)) : 0;
        if (visible > 1) {
            memcpy(end, text.data + at, visible);
            end += visible;
            at += visible;
            continue;
        }
        /* Two question marks in a row could start a trigraph. */
        if (c == '?' && end[-1] == '?' && style != LITERAL_READABLE)
            *end++ = '\\';
        at++;
        const bool digit_follows = is_digit(text.data[at - (at == text.len)]);
        const struct spelling *const spelling =
            &spellings[digit_follows | (style != LITERAL_SHORTEST)][(unsigned char)c];
        memcpy(end, spelling->text, MAX_SPELLING);
        end += spelling->len;
    }
    *end++ = '"';
    out->len += (size_t)(end - start);
    return span_drop(text, at);
}
