#include "input/csv/rows.h"

#include "input/comments.h"
#include "request/columns.h"

static bool is_separator(const struct csv_rows *rows, char c)
{
    return c == rows->separator || (rows->separator == ' ' && is_blank(c));
}

static bool comment_is_at(const struct csv_rows *rows, size_t offset)
{
    const struct span rest = span_drop(rows->cursor.rest, offset);
    return rows->rules.comments.len > 0 &&
           ((offset == 0 && rows->cursor.place.column == 1) || is_blank(rest.data[-1])) &&
           comment_starts(rest, rows->rules.comments);
}

/* Moves to the next separator, comment or line end, and returns what it passed. */
static struct span take_bare_text(struct csv_rows *rows)
{
    const struct span rest = rows->cursor.rest;
    size_t len = 0;
    while (len < rest.len && !is_separator(rows, rest.data[len]) && rest.data[len] != '\n' &&
           !comment_is_at(rows, len))
        len++;
    return span_trim(cursor_take(&rows->cursor, len));
}

static void note_problem(struct csv_rows *rows, struct place place, const char *problem)
{
    if (!rows->problem) {
        rows->problem = problem;
        rows->problem_place = place;
    }
}

static struct span take_quoted_text(struct csv_rows *rows)
{
    const struct place place = rows->cursor.place;
    const struct span inside = span_drop(rows->cursor.rest, 1);
    size_t len = span_find(inside, '"');
    while (span_starts(span_drop(inside, len), "\"\""))
        len += 2 + span_find(span_drop(inside, len + 2), '"');
    cursor_take(&rows->cursor, len + 2);
    if (len == inside.len)
        note_problem(rows, place, "the quote that opens this cell is never closed");
    else if (take_bare_text(rows).len > 0)
        note_problem(rows, place,
                     "text after the closing quote of this cell; a quote inside is written twice");
    return span_take(inside, len);
}

static void read_cell(struct csv_rows *rows)
{
    struct cursor *const cursor = &rows->cursor;
    while (is_blank(cursor_char(cursor)) &&
           (cursor_char(cursor) != rows->separator || rows->separator == ' '))
        cursor_take(cursor, 1);

    struct csv_cell cell = {.place = cursor->place,
                            .is_quoted = cursor_char(cursor) == '"' && !rows->rules.no_quotes};
    cell.text = cell.is_quoted ? take_quoted_text(rows) : take_bare_text(rows);
    rows->has_stray_quote |=
        !cell.is_quoted && !rows->rules.no_quotes && span_contains(cell.text, "\"");
    buffer_append(&rows->cells, &cell, sizeof cell);
    rows->count++;
    if (cell.text.len > 0) {
        rows->filled++;
        rows->width = rows->count;
    }
}

bool csv_next_row(struct csv_rows *rows)
{
    struct cursor *const cursor = &rows->cursor;
    while (cursor->rest.len > 0) {
        rows->place = cursor->place;
        rows->cells.len = rows->count = rows->filled = rows->width = 0;
        rows->has_stray_quote = false;
        rows->problem = NULL;
        read_cell(rows);
        while (is_separator(rows, cursor_char(cursor)) && !comment_is_at(rows, 0)) {
            if (rows->count == MAX_COLUMN_NUMBER) {
                note_problem(rows, cursor->place, "too many columns: the limit is 65,535");
                cursor->rest = span_drop(cursor->rest, cursor->rest.len);
                break;
            }
            cursor_take(cursor, 1);
            read_cell(rows);
        }
        cursor_take(cursor, span_find(cursor->rest, '\n') + 1);
        if (rows->filled > 0 || rows->problem)
            return true;
    }
    return false;
}

struct csv_cell csv_cell(const struct csv_rows *rows, size_t number)
{
    const struct csv_cell *const cells = (const void *)rows->cells.data;
    if (number == 0 || number > rows->count)
        return (struct csv_cell){span_of(""), rows->place, false};
    return cells[number - 1];
}

struct span csv_text(struct csv_rows *rows, struct csv_cell cell)
{
    if (!cell.is_quoted || !span_contains(cell.text, "\""))
        return cell.text;
    rows->unquoted.len = 0;
    for (struct span rest = cell.text; rest.len > 0;) {
        const size_t len = span_find(rest, '"') + 1;
        buffer_add_span(&rows->unquoted, span_take(rest, len));
        rest = span_drop(rest, len + 1);
    }
    return buffer_span(&rows->unquoted);
}

void csv_rows_free(struct csv_rows *rows)
{
    buffer_free(&rows->cells);
    buffer_free(&rows->unquoted);
}
