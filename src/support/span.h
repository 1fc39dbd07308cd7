/* A span points to bytes that belong to someone else. This header also has tests for ASCII
   characters, which unlike <ctype.h> ignore the locale. */
#ifndef SUPPORT_SPAN_H
#define SUPPORT_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

struct span {
    const char *data;
    size_t len;
};

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static inline bool is_space(char c)
{
    return is_blank(c) || c == '\n' || c == '\r';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_identifier_char(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

static inline bool is_control(char c)
{
    return (unsigned char)c < ' ' || c == '\x7f';
}

static inline char to_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* The value of a hexadecimal digit, or 16 for any other character. */
static inline unsigned digit_value(char c)
{
    if (is_digit(c))
        return (unsigned)(c - '0');
    c = to_upper(c);
    return c >= 'A' && c <= 'F' ? (unsigned)(c - 'A' + 10) : 16;
}

static inline struct span span_of(const char *text)
{
    return (struct span){text, strlen(text)};
}

/* At most the first `len` bytes. */
static inline struct span span_take(struct span span, size_t len)
{
    return (struct span){span.data, len < span.len ? len : span.len};
}

/* All but the first `len` bytes, or nothing if there are fewer. */
static inline struct span span_drop(struct span span, size_t len)
{
    len = len < span.len ? len : span.len;
    return (struct span){span.data + len, span.len - len};
}

/* Drops the first byte of `span` if it is one of `characters`. Returns whether it was. */
static inline bool span_skip_one_of(struct span *span, const char *characters)
{
    const bool found = span->len > 0 && strchr(characters, span->data[0]);
    *span = span_drop(*span, found);
    return found;
}

static inline struct span span_trim_left(struct span span)
{
    while (span.len > 0 && is_space(span.data[0]))
        span = span_drop(span, 1);
    return span;
}

static inline struct span span_trim(struct span span)
{
    while (span.len > 0 && is_space(span.data[span.len - 1]))
        span.len--;
    return span_trim_left(span);
}

static inline bool span_starts(struct span span, const char *prefix)
{
    const size_t len = strlen(prefix);
    return span.len >= len && memcmp(span.data, prefix, len) == 0;
}

static inline bool span_ends(struct span span, const char *suffix)
{
    const size_t len = strlen(suffix);
    return span.len >= len && memcmp(span.data + span.len - len, suffix, len) == 0;
}

static inline bool span_equals(struct span left, struct span right)
{
    return left.len == right.len && (left.len == 0 || memcmp(left.data, right.data, left.len) == 0);
}

static inline bool span_has_prefix(struct span span, struct span prefix)
{
    return span_equals(span_take(span, prefix.len), prefix);
}

static inline bool span_is(struct span span, const char *text)
{
    return span.len == strlen(text) && span_starts(span, text);
}

static inline bool span_is_in_any_case(struct span span, const char *text)
{
    size_t at = 0;
    while (at < span.len && text[at] != '\0' && to_upper(span.data[at]) == to_upper(text[at]))
        at++;
    return at == span.len && text[at] == '\0';
}

/* Returns the index of `name` in a list that ends with NULL, or -1. */
static inline int names_find(const char *const *names, struct span name)
{
    for (int i = 0; names[i]; i++)
        if (span_is(name, names[i]))
            return i;
    return -1;
}

/* The letters, digits and underscores that the span starts with. */
static inline struct span span_take_word(struct span span)
{
    size_t len = 0;
    while (len < span.len && is_identifier_char(span.data[len]))
        len++;
    return span_take(span, len);
}

/* Returns the offset of the first `c`, or the span's length if there is none. */
static inline size_t span_find(struct span span, char c)
{
    const char *const found = span.len > 0 ? memchr(span.data, c, span.len) : NULL;
    return found ? (size_t)(found - span.data) : span.len;
}

/* Returns the offset of the first byte that is in `set`, or the span's length if there is none. */
static inline size_t span_find_any(struct span span, const char *set)
{
    size_t at = 0;
    while (at < span.len && (span.data[at] == '\0' || !strchr(set, span.data[at])))
        at++;
    return at;
}

/* Returns the offset of the first `text`, or the span's length if there is none. */
static inline size_t span_find_text(struct span span, const char *text)
{
    size_t at = span_find(span, text[0]);
    while (at < span.len && !span_starts(span_drop(span, at), text))
        at += 1 + span_find(span_drop(span, at + 1), text[0]);
    return at;
}

static inline bool span_contains(struct span span, const char *text)
{
    return span_find_text(span, text) < span.len;
}

static inline size_t span_count(struct span span, char c)
{
    size_t count = 0;
    for (size_t i = 0; i < span.len; i++)
        count += span.data[i] == c;
    return count;
}

static inline bool span_is_ascii(struct span span)
{
    for (size_t i = 0; i < span.len; i++)
        if (span.data[i] & 0x80)
            return false;
    return true;
}

/* Splits the first line off `*rest`, and returns it without its newline. */
static inline struct span span_next_line(struct span *rest)
{
    const struct span line = span_take(*rest, span_find(*rest, '\n'));
    *rest = span_drop(*rest, line.len + 1);
    return line;
}

/* Whether `text` is one of the lines of `lines`. */
static inline bool span_has_line(struct span lines, struct span text)
{
    while (lines.len > 0)
        if (span_equals(span_next_line(&lines), text))
            return true;
    return false;
}

#endif
