#include "request/c_syntax.h"

#include "support/utf8.h"

enum { MAX_NESTING = 256 };

bool c_is_identifier(struct span text)
{
    return text.len > 0 && !is_digit(text.data[0]) && span_take_word(text).len == text.len;
}

bool c_is_type(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (!is_identifier_char(text.data[i]) &&
            (text.data[i] == '\0' || !strchr(" *()[],.:<>&", text.data[i])))
            return false;
    return text.len > 0 && c_is_identifier(span_take(text, 1)) &&
           span_count(text, '(') == span_count(text, ')') &&
           span_count(text, '[') == span_count(text, ']');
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
    if (span_starts(text, "/*"))
        return 2 + span_find_text(span_drop(text, 2), "*/") + 2;
    if (span_starts(text, "//"))
        return span_find(text, '\n');
    if (!span_starts(text, "\"") && !span_starts(text, "'"))
        return 0;
    for (size_t i = 1; i < text.len && text.data[i] != '\n'; i += text.data[i] == '\\' ? 2 : 1)
        if (text.data[i] == text.data[0])
            return i + 1;
    return text.len + 1;
}

struct span c_skip_space(struct span text)
{
    text = span_trim_left(text);
    while (span_starts(text, "/*") || span_starts(text, "//"))
        text = span_trim_left(span_drop(text, c_opaque_len(text)));
    return text;
}

/* `text` starts with the '#'. */
static bool is_directive(struct span text)
{
    static const char *const names[] = {"define", "elif",    "elifdef", "elifndef", "else",
                                        "embed",  "endif",   "error",   "if",       "ifdef",
                                        "ifndef", "include", "pragma",  "undef",    NULL};
    const struct span rest = span_trim_left(span_drop(span_next_line(&text), 1));
    return names_find(names, span_take_word(rest)) >= 0;
}

static bool has_stray_hash(struct span text)
{
    for (bool at_line_start = true; text.len > 0;) {
        const char c = text.data[0];
        const size_t opaque = c_opaque_len(text);
        if (c == '#' && !(at_line_start && is_directive(text)))
            return true;
        at_line_start = c == '\n' || (at_line_start && is_blank(c));
        text = span_drop(text, opaque > 0 ? opaque : 1);
    }
    return false;
}

static const char *punctuation_problem(struct span text)
{
    static const char openers[] = "([{";
    static const char closers[] = ")]}";
    char expected[MAX_NESTING];
    size_t depth = 0;

    while (text.len > 0) {
        const char c = text.data[0];
        const size_t opaque = c_opaque_len(text);
        if (opaque > text.len)
            return "has a quote or comment that is never closed";
        if (strchr(openers, c)) {
            if (depth == MAX_NESTING)
                return "is nested too deeply";
            expected[depth++] = closers[strchr(openers, c) - openers];
        } else if (strchr(closers, c) && (depth == 0 || expected[--depth] != c)) {
            return "has unbalanced brackets";
        } else if (depth == 0 && (c == ',' || c == ';')) {
            return "is not one initializer: put the members of a struct in braces";
        } else if (depth == 0 && c == '\t' && c_skip_space(text).len > 0) {
            return "has a tab outside brackets, like a third column";
        }
        text = span_drop(text, opaque > 0 ? opaque : 1);
    }
    return depth > 0 ? "has unbalanced brackets" : NULL;
}

const char *c_initializer_problem(struct span text)
{
    if (span_find(text, '\0') < text.len)
        return "holds a NUL byte";
    if (span_ends(text, "\\") || span_ends(text, "?\?/"))
        return "ends in a backslash";
    if (span_contains(text, "#") && has_stray_hash(text))
        return "has a '#' that starts no directive; write a comment as /* ... */";
    text = c_skip_space(text);
    if (text.len == 0 || text.data[0] == '[')
        return "is not a C initializer";
    return punctuation_problem(text);
}

/* Reads up to `most` digits, and returns how many. The value saturates beyond Unicode. */
static size_t read_digits(struct span text, unsigned base, size_t most, uint32_t *value)
{
    size_t count = 0;
    for (*value = 0; count < most && count < text.len && digit_value(text.data[count]) < base;
         count++)
        if (*value <= 0x10ffff)
            *value = *value * base + digit_value(text.data[count]);
    return count;
}

/* `*text` starts with a backslash, and has at least one more byte. */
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
    } else if (kind == 'u' || kind == 'U') {
        const size_t digits = kind == 'u' ? 4 : 8;
        if (read_digits(span_drop(*text, 2), 16, digits, &value) < digits ||
            !utf8_encode(out, value))
            return "escape is not a Unicode character";
        *text = span_drop(*text, 2 + digits);
        return NULL;
    } else if (kind == 'x') {
        len += read_digits(span_drop(*text, 2), 16, text->len, &value);
        if (len == 2)
            return "escape \\x has no hexadecimal digits";
    } else {
        len = 1 + read_digits(span_drop(*text, 1), 8, 3, &value);
        if (len == 1)
            return "unknown escape; write \\\\ for a backslash";
    }
    if (value > UINT8_MAX)
        return "escape is out of range for a byte";
    buffer_add_char(out, (char)value);
    *text = span_drop(*text, len);
    return NULL;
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
