#include "syntax/c_syntax.h"

#include "support/utf8.h"
#include "syntax/c_token.h"

bool c_is_identifier(struct span text)
{
    return text.len > 0 && !is_digit(text.data[0]) && span_take_word(text).len == text.len;
}

bool c_is_directive_name(struct span word)
{
    static const char *const names[] = {"define", "elif",    "elifdef", "elifndef", "else",
                                        "embed",  "endif",   "error",   "if",       "ifdef",
                                        "ifndef", "include", "pragma",  "undef",    NULL};
    return names_find(names, word) >= 0;
}

bool c_is_header_name(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (is_control(text.data[i]))
            return false;
    return text.len > 0 && span_find_any(text, "\"<>") == text.len && !span_contains(text, "??") &&
           !span_ends(text, "\\");
}

size_t c_opaque_len(struct span text)
{
    if (span_find_any(span_take(text, 1), "/\"'") > 0)
        return 0;
    struct span rest = text;
    const struct c_token token = c_token_take(&rest, C_PLAIN);
    if (token.kind == C_PUNCTUATOR)
        return 0;
    return token.is_open ? text.len + 1 : token.source.len;
}

struct span c_skip_space(struct span text)
{
    const struct c_token token = c_token_take_code(&text, C_PLAIN);
    return token.kind == C_COMMENT ? text
                                   : (struct span){token.source.data, token.source.len + text.len};
}

const char *c_follow_brackets(struct c_brackets *brackets, char c)
{
    if (c == '(' || c == '[' || c == '{') {
        if (brackets->depth == C_MAX_NESTING)
            return "is nested too deeply: the limit is 256 brackets";
        brackets->closers[brackets->depth++] = (char)(c == '(' ? ')' : c == '[' ? ']' : '}');
    } else if ((c == ')' || c == ']' || c == '}') &&
               (brackets->depth == 0 || brackets->closers[--brackets->depth] != c)) {
        return "has unbalanced brackets";
    }
    return NULL;
}

/* Reads up to `most` digits, and returns how many it read. Once the value is beyond Unicode it
   stops growing, so it cannot overflow. */
static size_t read_digits(struct span text, unsigned base, size_t most, uint32_t *value)
{
    size_t count = 0;
    for (*value = 0; count < most && count < text.len && digit_value(text.data[count]) < base;
         count++)
        if (*value <= 0x10ffff)
            *value = *value * base + digit_value(text.data[count]);
    return count;
}

/* Takes an escape of `len` bytes that stands for a Unicode character. */
static const char *take_character(struct span *text, size_t len, uint32_t code, struct buffer *out)
{
    if (!utf8_encode(out, code))
        return "escape is not a Unicode character";
    *text = span_drop(*text, len);
    return NULL;
}

static const char *take_escaped_byte(struct span *text, size_t len, uint32_t value,
                                     struct buffer *out)
{
    if (value > UINT8_MAX)
        return "escape is out of range for a byte";
    buffer_add_char(out, (char)value);
    *text = span_drop(*text, len);
    return NULL;
}

/* Decodes an escape such as \x{41}. */
static const char *unescape_braced(struct span *text, struct buffer *out)
{
    const char kind = text->data[1];
    if (kind == 'N')
        return "fksgen does not know the names of characters; write the code, as in \\u00e9";
    uint32_t value = 0;
    const size_t len =
        4 + read_digits(span_drop(*text, 3), kind == 'o' ? 8 : 16, text->len, &value);
    if (len == 4 || !span_starts(span_drop(*text, len - 1), "}"))
        return "escape needs digits and then a '}'";
    return (kind == 'u' ? take_character : take_escaped_byte)(text, len, value, out);
}

/* Decodes one escape. `*text` starts with a backslash, and has at least one more byte. */
static const char *unescape(struct span *text, struct buffer *out)
{
    static const char letters[] = "abfnrtv\\'\"?";
    static const char meanings[] = "\a\b\f\n\r\t\v\\'\"?";
    const char kind = text->data[1];
    const char *const letter = kind ? strchr(letters, kind) : NULL;
    uint32_t value = 0;
    size_t len = 2;

    if (letter) {
        value = (unsigned char)meanings[letter - letters];
    } else if (span_starts(span_drop(*text, 2), "{") && strchr("xouN", kind)) {
        return unescape_braced(text, out);
    } else if (kind == 'u' || kind == 'U') {
        const size_t digits = kind == 'u' ? 4 : 8;
        const bool is_whole = read_digits(span_drop(*text, 2), 16, digits, &value) == digits;
        return take_character(text, 2 + digits, is_whole ? value : UINT32_MAX, out);
    } else if (kind == 'x') {
        len += read_digits(span_drop(*text, 2), 16, text->len, &value);
        if (len == 2)
            return "escape \\x has no hexadecimal digits";
    } else {
        len = 1 + read_digits(span_drop(*text, 1), 8, 3, &value);
        if (len == 1)
            return "unknown escape; write \\\\ for a backslash";
    }
    return take_escaped_byte(text, len, value, out);
}

const char *c_unquote(struct span *text, struct buffer *out)
{
    struct span rest = span_drop(*text, 1);
    out->len = 0;
    while (rest.len > 0 && rest.data[0] != '"') {
        if (rest.data[0] == '\\' && rest.len > 1) {
            const char *const problem = unescape(&rest, out);
            if (problem) {
                *text = rest;
                return problem;
            }
        } else {
            buffer_add_char(out, rest.data[0]);
            rest = span_drop(rest, 1);
        }
    }
    if (rest.len == 0)
        return "missing closing quote; write \"\\\"\" for a quote by itself";
    *text = span_drop(rest, 1);
    return NULL;
}

bool c_is_attribute_keyword(struct span name)
{
    static const char *const keywords[] = {"__attribute__", "__attribute", "__declspec",
                                           "alignas",       "_Alignas",    NULL};
    return names_find(keywords, name) >= 0;
}
