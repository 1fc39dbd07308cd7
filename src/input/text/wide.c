#include "input/text/wide.h"

#include "support/utf8.h"

enum {
    MARK = 0xfeff,
    SWAPPED_NEWLINE = 0x0a00, /* a newline in the wrong byte order; not a character */
    FIRST_SURROGATE = 0xd800,
    SECOND_SURROGATE = 0xdc00,
    SURROGATE_BITS = 10,
    MAX_CODE_POINT = 0x10ffff,
};

struct wide_form wide_form_named(struct span name)
{
    /* The names come in threes, in the order of enum byte_order. */
    static const char *const names[] = {
        "UTF16",   "UTF16LE",       "UTF16BE",    "UCS2",   "UCS2LE",  "UCS2BE",
        "UNICODE", "UNICODELITTLE", "UNICODEBIG", "UTF32",  "UTF32LE", "UTF32BE",
        "UCS4",    "UCS4LE",        "UCS4BE",     "WCHART", NULL};
    const int place = names_find(names, name);
    if (place < 0)
        return (struct wide_form){0};
    return (struct wide_form){place < names_find(names, span_of("UTF32")) ? 2 : 4,
                              (enum byte_order)(place % 3)};
}

/* Returns the first code unit of `bytes`, which must be long enough. */
static uint32_t unit_of(struct wide_form form, struct span bytes)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < form.width; i++)
        unit =
            unit << 8 | (unsigned char)bytes.data[form.order == ORDER_BIG ? i : form.width - 1 - i];
    return unit;
}

struct wide_form wide_form_marked(struct span start)
{
    static const struct wide_form forms[] = {
        {4, ORDER_LITTLE}, {4, ORDER_BIG}, {2, ORDER_LITTLE}, {2, ORDER_BIG}};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (start.len >= forms[i].width && unit_of(forms[i], start) == MARK)
            return forms[i];
    return (struct wide_form){0};
}

const char *wide_form_name(struct wide_form form)
{
    static const char *const names[2][2] = {{"UTF-16LE", "UTF-16BE"}, {"UTF-32LE", "UTF-32BE"}};
    return names[form.width == 4][form.order == ORDER_BIG];
}

enum byte_order wide_likely_order(struct span start, size_t width)
{
    for (; start.len >= width; start = span_drop(start, width)) {
        const uint32_t unit = unit_of((struct wide_form){width, ORDER_LITTLE}, start);
        if (unit == SWAPPED_NEWLINE || unit > MAX_CODE_POINT)
            return ORDER_BIG;
    }
    return ORDER_LITTLE;
}

static bool is_surrogate_among(uint32_t unit, uint32_t surrogates)
{
    return unit >> SURROGATE_BITS == surrogates >> SURROGATE_BITS;
}

bool wide_convert(struct wide_form form, struct buffer *in, struct buffer *out, bool at_end)
{
    struct span rest = buffer_span(in);
    while (rest.len >= form.width) {
        uint32_t code_point = unit_of(form, rest);
        const bool is_pair = form.width == 2 && is_surrogate_among(code_point, FIRST_SURROGATE);
        if (is_pair) {
            if (rest.len < 2 * form.width)
                break;
            const uint32_t second = unit_of(form, span_drop(rest, form.width));
            if (!is_surrogate_among(second, SECOND_SURROGATE))
                return false;
            code_point = 0x10000 + ((code_point - FIRST_SURROGATE) << SURROGATE_BITS) +
                         (second - SECOND_SURROGATE);
        }
        if (!utf8_encode(out, code_point))
            return false;
        rest = span_drop(rest, is_pair ? 2 * form.width : form.width);
    }
    buffer_discard(in, in->len - rest.len);
    return in->len == 0 || !at_end;
}
