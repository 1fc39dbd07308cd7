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

/* Returns the message for `digits`, in which the character at offset `at` is not a digit of the
   base. */
static const char *explain_stray(struct span digits, size_t at, bool is_base_open)
{
    const char stray = digits.data[at];
    const bool is_exponent = to_upper(stray) == 'E' && at > 0;
    const struct span rest = span_drop(digits, at);
    if (at > 0 && rest.len > 1 &&
        (stray == '-' || span_starts(rest, "..") || span_starts(rest, "\xe2\x80\x93")))
        return "looks like a range, and a range is not one key; give each number a row of its own";
    if (stray == ',' && at > 0)
        return "is ambiguous: put a blank after a comma between numbers, or group digits with _";
    if (stray == '.')
        return "is not an integer: it has a decimal point";
    if (stray == '_')
        return "is not an integer: _ may only stand between digits";
    if (is_base_open && integer_is_bare(digits, INTEGER_HEXADECIMAL))
        return is_exponent ? "is not an integer: write it without an exponent, or give --base=16 "
                             "if it is hexadecimal"
                           : "is not an integer: give --base=16 if it is hexadecimal";
    return is_exponent ? "is not an integer: write it without an exponent" : "is not an integer";
}

bool integer_is_bare(struct span text, enum integer_base base)
{
    text = span_drop(text, span_starts(text, "-") || span_starts(text, "+"));
    for (size_t i = 0; i < text.len; i++)
        if (digit_value(text.data[i]) >= base)
            return false;
    return text.len > 0;
}

/* Removes a 0x or 0b prefix, and returns its base. Returns 0 if there is no prefix. */
static unsigned take_prefix(struct span *text, enum integer_base given)
{
    if (text->len < 2 || text->data[0] != '0')
        return 0;
    const char mark = to_upper(text->data[1]);
    if (mark != 'X' && (mark != 'B' || given == INTEGER_HEXADECIMAL))
        return 0;
    *text = span_drop(*text, 2);
    return mark == 'X' ? 16 : 2;
}

const char *integer_parse_in(enum integer_base given, struct span text, enum fks_key_type type,
                             uint64_t *number)
{
    const bool negative = span_starts(text, "-");
    if (negative || span_starts(text, "+"))
        text = span_drop(text, 1);
    const unsigned marked = take_prefix(&text, given);
    const unsigned base = marked ? marked : given == INTEGER_HEXADECIMAL ? 16 : 10;
    const bool is_base_open = !marked && given == INTEGER_ANY_BASE;
    if (text.len == 0)
        return "is not an integer";

    uint64_t magnitude = 0;
    bool overflow = false;
    for (size_t i = 0; i < text.len; i++) {
        const char c = text.data[i];
        if ((c == '_' || c == '\'') && i > 0 && i + 1 < text.len &&
            digit_value(text.data[i + 1]) < base)
            continue;
        if (digit_value(c) >= base)
            return explain_stray(text, i, is_base_open);
        overflow |= magnitude > (UINT64_MAX - digit_value(c)) / base;
        magnitude = magnitude * base + digit_value(c);
    }
    if (is_base_open && text.len > 1 && text.data[0] == '0')
        return "is ambiguous: a leading zero could mean octal; say which base it is in, with "
               "--base=10 or --base=16";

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
