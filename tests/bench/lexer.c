/* A lexer for C. */
#include "word_kind.h"

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_word_part(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
}

static inline const char *after_comment(const char *at)
{
    for (at += 2; *at; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return at;
}

static inline const char *after_blanks(const char *at)
{
    for (;;) {
        if (*at == ' ' || (*at >= '\t' && *at <= '\r')) {
            at++;
        } else if (at[0] == '/' && at[1] == '*') {
            at = after_comment(at);
        } else if (at[0] == '/' && at[1] == '/') {
            while (*at && *at != '\n')
                at++;
        } else {
            return at;
        }
    }
}

/* A quote that its line does not close, as in the text of an #error, stands alone. */
static inline const char *after_literal(const char *quote)
{
    const char *at = quote + 1;
    for (; *at && *at != '\n' && *at != *quote; at++)
        if (at[0] == '\\' && at[1])
            at++;
    return *at == *quote ? at + 1 : quote + 1;
}

static inline const char *after_punctuator(const char *at)
{
    const char first = *at++;
    switch (first) {
    case '<':
    case '>':
        at += *at == first;
        return at + (*at == '=');
    case '-':
        return at + (*at == '>' || *at == '-' || *at == '=');
    case '+':
    case '&':
    case '|':
    case '#':
        return at + (*at == first || *at == '=');
    case '*':
    case '/':
    case '%':
    case '^':
    case '!':
    case '=':
        return at + (*at == '=');
    default:
        return at;
    }
}

static inline int next_token(const char **cursor)
{
    const char *const start = after_blanks(*cursor);
    if (is_word_part(*start)) {
        const char *end = start + 1;
        while (is_word_part(*end))
            end++;
        *cursor = end;
        return is_digit(*start) ? NUMBER : kind_of_word(start, (size_t)(end - start));
    }
    if (*start == '"' || *start == '\'') {
        *cursor = after_literal(start);
        return LITERAL;
    }
    if (*start == '\0')
        return END;
    *cursor = after_punctuator(start);
    return PUNCTUATOR;
}

size_t bench_lex(const char *source, size_t len, unsigned char *kinds)
{
    (void)len;
    size_t count = 0;
    for (int kind = next_token(&source); kind != END; kind = next_token(&source))
        kinds[count++] = (unsigned char)kind;
    return count;
}
