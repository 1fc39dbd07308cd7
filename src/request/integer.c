#include "request/integer.h"

#include <inttypes.h>
#include <stdio.h>

const char *const key_type_names[] = {"string", "int8",   "uint8", "int16",  "uint16",
                                      "int32",  "uint32", "int64", "uint64", NULL};

static uint64_t mask_of(enum fks_key_type type)
{
    return UINT64_MAX >> (64 - 8 * fks_type_size(type));
}

static const char *out_of_range(enum fks_key_type type)
{
    static char message[96];
    const uint64_t most = fks_type_is_signed(type) ? mask_of(type) / 2 : mask_of(type);
    const uint64_t least = fks_type_is_signed(type) ? most + 1 : 0;
    snprintf(message, sizeof message, "is out of range for %s (%s to %s)", key_type_names[type],
             integer_format(least, type).text, integer_format(most, type).text);
    return message;
}

static const char *explain_stray(char stray, size_t digits_before)
{
    if (stray == ',' && digits_before > 0)
        return "is ambiguous: put a blank after a comma between numbers, or group digits with _";
    if (stray == '.')
        return "is not an integer: it has a decimal point";
    if (to_upper(stray) == 'E' && digits_before > 0)
        return "is not an integer: write it without an exponent";
    if (stray == '_')
        return "is not an integer: _ may only stand between digits";
    return "is not an integer";
}

static unsigned take_base(struct span *text)
{
    if (text->len < 2 || text->data[0] != '0')
        return 10;
    const char mark = to_upper(text->data[1]);
    if (mark != 'X' && mark != 'B')
        return 10;
    *text = span_drop(*text, 2);
    return mark == 'X' ? 16 : 2;
}

const char *integer_parse(struct span text, enum fks_key_type type, uint64_t *number)
{
    const bool negative = span_starts(text, "-");
    if (negative || span_starts(text, "+"))
        text = span_drop(text, 1);
    const unsigned base = take_base(&text);
    if (text.len == 0)
        return "is not an integer";

    uint64_t magnitude = 0;
    bool overflow = false;
    for (size_t i = 0; i < text.len; i++) {
        const char c = text.data[i];
        if (c == '_' && i > 0 && i + 1 < text.len && digit_value(text.data[i + 1]) < base)
            continue;
        if (digit_value(c) >= base)
            return explain_stray(c, i);
        overflow |= magnitude > (UINT64_MAX - digit_value(c)) / base;
        magnitude = magnitude * base + digit_value(c);
    }
    if (base == 10 && text.len > 1 && text.data[0] == '0')
        return "is ambiguous: a leading zero could mean octal or decimal";

    const uint64_t mask = mask_of(type);
    const uint64_t limit = fks_type_is_signed(type) ? mask / 2 + negative : negative ? 0 : mask;
    if (overflow || magnitude > limit)
        return out_of_range(type);
    *number = (negative ? 0 - magnitude : magnitude) & mask;
    return NULL;
}

struct decimal integer_format(uint64_t number, enum fks_key_type type)
{
    const bool negative = fks_type_is_signed(type) && number > mask_of(type) / 2;
    struct decimal decimal;
    snprintf(decimal.text, sizeof decimal.text, "%s%" PRIu64, negative ? "-" : "",
             negative ? (0 - number) & mask_of(type) : number);
    return decimal;
}
