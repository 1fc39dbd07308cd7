#include "request/base_doubts.h"

#include "support/system.h"
#include "syntax/c_syntax.h"

void base_doubts_take(struct base_doubts *doubts, size_t role, struct span text, bool is_number,
                      struct place place)
{
    struct column_doubts *const column = &doubts->columns[role];
    const bool is_like_name = c_is_identifier(text);
    column->has_number |= is_number && !is_like_name;
    column->has_name |= !is_number && is_like_name;
    if (is_number && is_like_name && column->place.line == 0) {
        text = span_take(text, sizeof column->first_doubtful - 1);
        memcpy(column->first_doubtful, text.data, text.len);
        column->place = place;
    }
}

static bool is_doubtful(const struct column_doubts *column)
{
    return column->place.line > 0 && (column->has_name || !column->has_number);
}

/* Adds the user's --columns, with :hex after each column that really holds hexadecimal numbers. */
static void add_marked_columns(struct buffer *out, const struct base_doubts *doubts,
                               const struct settings *settings)
{
    const struct columns columns = settings_columns(settings);
    for (size_t role = 0; role < columns.count; role++) {
        const struct column column = columns.chosen[role];
        const bool is_quoted = column.name.data > settings->columns && column.name.data[-1] == '"';
        const bool was_right = role == KEY_COLUMN ? settings->key_type != FKS_STRING
                                                  : doubts->columns[role].has_number &&
                                                        !is_doubtful(&doubts->columns[role]);
        const char *const mark = column.is_text                                    ? ":text"
                                 : column.base == INTEGER_DECIMAL                  ? ":dec"
                                 : column.base == INTEGER_HEXADECIMAL || was_right ? ":hex"
                                                                                   : "";
        buffer_format(out, "%s%s%.*s%s%s", role > 0 ? "," : "", is_quoted ? "\"" : "",
                      (int)column.name.len, column.name.data, is_quoted ? "\"" : "", mark);
    }
}

void base_doubts_report(const struct base_doubts *doubts, const struct settings *settings)
{
    for (size_t role = VALUE_COLUMN; role < MAX_CHOSEN_COLUMNS; role++) {
        const struct column_doubts *const column = &doubts->columns[role];
        if (!is_doubtful(column))
            continue;
        if (!settings->columns) {
            diag_caution(column->place,
                         "--base=16 turns '%s' into a number, but it looks like a name; "
                         "write (%s) for the name, or 0x%s for the number",
                         column->first_doubtful, column->first_doubtful, column->first_doubtful);
            continue;
        }
        struct buffer marked = {0};
        struct buffer option = {0};
        add_marked_columns(&marked, doubts, settings);
        system_add_shell_word(&option, buffer_span(&marked));
        diag_caution(column->place,
                     "--base=16 turns '%s' into a number, but it looks like a name; in "
                     "place of --base, give --columns=%s",
                     column->first_doubtful, buffer_text(&option));
        diag_note(column->place, "if this column does hold numbers, put :hex after its name too");
        buffer_free(&marked);
        buffer_free(&option);
    }
}
