#include "support/utf8.h"

static bool is_scalar_value(uint32_t code_point)
{
    return code_point <= 0x10ffff && (code_point < 0xd800 || code_point > 0xdfff);
}

static size_t encoded_len(uint32_t code_point)
{
    return code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
}

size_t utf8_decode(struct span text, uint32_t *code_point)
{
    const unsigned char *const bytes = (const unsigned char *)text.data;
    if (text.len == 0)
        return 0;
    *code_point = bytes[0];
    if (bytes[0] < 0x80)
        return 1;

    const size_t len = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8 || len > text.len)
        return 0;
    *code_point &= 0x7fU >> len;
    for (size_t i = 1; i < len; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        *code_point = *code_point << 6 | (bytes[i] & 0x3fU);
    }
    return is_scalar_value(*code_point) && encoded_len(*code_point) == len ? len : 0;
}

bool utf8_encode(struct buffer *out, uint32_t code_point)
{
    static const uint32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    if (!is_scalar_value(code_point))
        return false;
    size_t rest = encoded_len(code_point) - 1;
    buffer_add_char(out, (char)(leads[rest] | code_point >> 6 * rest));
    while (rest-- > 0)
        buffer_add_char(out, (char)(0x80 | (code_point >> 6 * rest & 0x3f)));
    return true;
}

size_t utf8_valid_len(struct span text)
{
    size_t at = 0;
    while (at < text.len) {
        uint32_t code_point = 0;
        const size_t len =
            (unsigned char)text.data[at] < 0x80 ? 1 : utf8_decode(span_drop(text, at), &code_point);
        if (len == 0)
            break;
        at += len;
    }
    return at;
}
