#include "input/list/shapes.h"

#include "request/c_syntax.h"

static bool has_lower_case(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (to_upper(text.data[i]) != text.data[i])
            return true;
    return false;
}

/* A tag alone may be a key, and so may a header such as <stdio.h>. */
bool shape_is_markup(struct span line)
{
    if (span_starts(line, "<") && line.len > 2 && is_letter(line.data[1]))
        return span_contains(line, "</") || (span_contains(line, "=\"") && span_ends(line, ">"));
    return span_starts(line, "<?xml ") || span_starts(line, "<!DOCTYPE ") ||
           span_starts(line, "{\\rtf") || (span_starts(line, "| ") && span_ends(line, " |"));
}

bool shape_is_bulleted(struct span line)
{
    static const char *const bullets[] = {
        "*", "-", "+", "\xe2\x80\xa2", "\xe2\x80\x93", "\xc2\xb7", "\xe2\x97\xa6", NULL};
    const struct span mark = span_take(line, span_find_any(line, " \t"));
    size_t digits = 0;
    while (digits < mark.len && is_digit(mark.data[digits]))
        digits++;
    const struct span after = span_drop(mark, digits);
    if (mark.len == line.len)
        return span_starts(line, "\xe2\x80\xa2");
    return digits > 0 ? span_is(after, ".") || span_is(after, ")") : names_find(bullets, mark) >= 0;
}

/* The shortest are more likely character constants. */
bool shape_is_oddly_quoted(struct span line)
{
    static const char *const quotes[][2] = {
        {"'", "'"}, {"`", "`"}, {"\xe2\x80\x9c", "\xe2\x80\x9d"}, {"\xe2\x80\x98", "\xe2\x80\x99"}};
    line.len -= span_ends(line, ",");
    for (size_t i = 0; i < COUNT_OF(quotes); i++)
        if (line.len > 3 && span_starts(line, quotes[i][0]) && span_ends(line, quotes[i][1]))
            return line.data[1] != '\\';
    return false;
}

bool shape_is_bracketed_row(struct span line)
{
    return strchr("{[(", line.data[0]) && span_contains(line, ",") &&
           span_find_any(line, "\"'") < line.len;
}

/* Not sin(x), printf(3), CHAR(10) or rgb(0, 0, 0). */
struct span shape_called_macro(struct span line, size_t *string_argument)
{
    const struct span name = span_take_word(line);
    struct span rest = span_trim_left(span_drop(line, name.len));
    bool has_word = false;
    size_t arguments = 1;
    *string_argument = 0;
    if (!c_is_identifier(name) || !span_starts(rest, "(") ||
        (!span_ends(rest, ")") && !span_ends(rest, ",") && !span_ends(rest, ");")))
        return span_of("");
    for (; rest.len > 0; rest = span_drop(rest, cxx_token_len(rest))) {
        arguments += rest.data[0] == ',';
        has_word |= is_letter(rest.data[0]) || rest.data[0] == '_';
        if (rest.data[0] == '"' && *string_argument == 0)
            *string_argument = arguments;
    }
    const bool is_macro =
        *string_argument > 0 || (has_word && (arguments > 1 || !has_lower_case(name)));
    return is_macro ? name : span_of("");
}

/* Where the first separator after a leading string literal is. */
static size_t first_field_len(struct span line, char separator)
{
    const size_t quoted = span_starts(line, "\"") ? c_opaque_len(line) : 0;
    return quoted > line.len ? line.len : quoted + span_find(span_drop(line, quoted), separator);
}

/* &amp; is a key. */
bool shape_is_terminated(struct span line, char separator)
{
    return line.len > 1 && first_field_len(line, separator) == line.len - 1 &&
           line.data[0] != '&' &&
           (line.data[0] == '"' || c_take_word(line).len > 0 || line.len > 3);
}

static bool is_like_data(struct span field, struct span key)
{
    const struct span word = span_take_word(field);
    return strchr("\"{&#-", field.data[0]) || span_find_any(field, "_/") < span_find(field, ' ') ||
           (word.len == field.len &&
            (is_digit(word.data[0]) || (!has_lower_case(word) && !is_digit(key.data[0]) &&
                                        (word.len > 2 || to_upper(key.data[0]) != key.data[0]))));
}

static enum split split_like_data_if(bool is_data)
{
    return is_data ? SPLIT_LIKE_DATA : SPLIT_LIKE_PROSE;
}

/* Not a URL, an expression, an entity or an operator. */
static bool may_be_fields(struct span key, struct span rest)
{
    return key.len > 0 && rest.len > 0 && !span_contains(key, "://") &&
           span_find_any(key, "([") == key.len && !span_starts(key, "&") &&
           (c_take_word(key).len > 0 || key.len > 2 || c_take_word(rest).len > 0);
}

enum split shape_split(struct span line, char separator)
{
    const size_t at = first_field_len(line, separator);
    const struct span key = span_trim(span_take(line, at));
    const struct span after = span_drop(line, at + 1);
    const struct span rest = span_trim_left(after);
    if (!may_be_fields(key, rest))
        return NOT_SPLIT;
    const struct span field = span_trim(span_take(rest, span_find(rest, separator)));
    const bool is_word = c_take_word(key).len == key.len || span_starts(key, "\"");
    const bool is_spaced = rest.len < after.len;
    const bool is_data = field.len == 0 || is_like_data(field, key);

    switch (separator) {
    case ' ': /* not "Windows 10" or "ORDER BY" */
        return split_like_data_if(is_spaced || (c_is_identifier(rest) && span_contains(rest, "_") &&
                                                !has_lower_case(rest) && has_lower_case(key)));
    case ':': /* not xml:lang or 12:30 */
        return is_word && is_spaced ? split_like_data_if(is_data) : NOT_SPLIT;
    case '=': /* not a==b or CN=a,O=b */
        return is_word && !span_contains(after, "=") ? SPLIT_LIKE_DATA : NOT_SPLIT;
    default: /* not text/html;charset=utf-8 */
        if (span_contains(field, "=") && !span_contains(field, "://"))
            return NOT_SPLIT;
        return split_like_data_if(is_data || !is_spaced || span_starts(key, "\"") ||
                                  (is_word && field.len < rest.len && !span_contains(field, " ")));
    }
}
