#include "request/columns.h"

static bool take_mark(struct span *text, const char *mark)
{
    if (!span_ends(*text, mark))
        return false;
    *text = span_trim(span_take(*text, text->len - strlen(mark)));
    return true;
}

/* Returns the column number that `name` spells, or 0 if `name` is not a number. For a number that
   no column can have, returns more than MAX_COLUMN_NUMBER. */
static size_t number_of(struct span name)
{
    size_t number = 0;
    for (size_t i = 0; i < name.len; i++) {
        if (!is_digit(name.data[i]))
            return 0;
        if (number <= MAX_COLUMN_NUMBER)
            number = number * 10 + digit_value(name.data[i]);
    }
    return number > 0 ? number : MAX_COLUMN_NUMBER + 1;
}

/* Takes one column from the start of `*rest`. Afterwards `*rest` is empty or starts with a comma.
   Returns false if the column is not valid. */
static bool take_column(struct span *rest, bool is_field, struct column *column)
{
    *rest = span_trim_left(*rest);
    const bool is_quoted = span_starts(*rest, "\"");
    const size_t closer = is_quoted ? 1 + span_find(span_drop(*rest, 1), '"') : 0;
    const size_t len = closer + span_find(span_drop(*rest, closer), ',');
    struct span name = span_trim(span_take(*rest, len));
    *rest = span_drop(*rest, len);

    const struct span whole = name;
    if (take_mark(&name, ":hex"))
        column->base = INTEGER_HEXADECIMAL;
    else if (take_mark(&name, ":dec"))
        column->base = INTEGER_DECIMAL;
    else
        column->is_text = is_field && take_mark(&name, ":text");
    if (is_quoted) {
        column->name = span_drop(span_take(name, closer), 1);
        return name.len == closer + 1 && column->name.len > 0;
    }
    column->name = name;
    column->whole = span_take(whole, name.len < whole.len ? whole.len : 0);
    column->number = number_of(name);
    if (!is_field && span_ends(name, "-")) {
        const size_t start = number_of(span_take(name, name.len - 1));
        column->range_start = start <= MAX_COLUMN_NUMBER ? start : 0;
    }
    return column->number <= MAX_COLUMN_NUMBER;
}

struct columns columns_parse(struct span text)
{
    struct columns columns = {0};
    while (columns.count < MAX_CHOSEN_COLUMNS &&
           take_column(&text, columns.count > KEY_COLUMN, &columns.chosen[columns.count])) {
        columns.count++;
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
