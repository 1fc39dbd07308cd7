#include "request/columns.h"

/* Takes one column off `*rest`, and leaves it empty or at a comma. */
static bool take_column(struct span *rest, struct column *column)
{
    *rest = span_trim_left(*rest);
    if (span_starts(*rest, "\"")) {
        const struct span name =
            span_take(span_drop(*rest, 1), span_find(span_drop(*rest, 1), '"'));
        const bool is_closed = name.len + 1 < rest->len;
        *column = (struct column){.name = name};
        *rest = span_trim_left(span_drop(*rest, name.len + 2));
        return is_closed && name.len > 0 && span_find(*rest, ',') == 0;
    }
    const size_t len = span_find(*rest, ',');
    *column = (struct column){.name = span_trim(span_take(*rest, len))};
    *rest = span_drop(*rest, len);

    size_t number = 0;
    for (size_t i = 0; i < column->name.len; i++) {
        if (!is_digit(column->name.data[i]))
            return true;
        if (number <= MAX_COLUMN_NUMBER)
            number = number * 10 + digit_value(column->name.data[i]);
    }
    column->number = number;
    return number >= 1 && number <= MAX_COLUMN_NUMBER;
}

struct columns columns_parse(struct span text)
{
    struct columns columns = {0};
    while (columns.count < MAX_CHOSEN_COLUMNS &&
           take_column(&text, &columns.chosen[columns.count++])) {
        if (text.len == 0)
            return columns;
        text = span_drop(text, 1);
    }
    return (struct columns){0};
}

char separator_parse(struct span text)
{
    if (span_is(text, "tab") || span_is(text, "\\t") || span_is(text, "\t"))
        return '\t';
    if (span_is(text, "space"))
        return ' ';
    if (text.len != 1 || !span_is_ascii(text) || is_control(text.data[0]) ||
        is_identifier_char(text.data[0]) || text.data[0] == '"')
        return '\0';
    return text.data[0];
}
