#include "input/csv/file.h"

#include "input/guess/csv_header.h"
#include "input/guess/csv_layout.h"
#include "input/names.h"

struct csv_reader {
    struct source *source;
    const struct settings *settings;
    struct entries *entries;
    struct csv_rows rows;
    struct columns columns; /* once the header has been read, each column has a number */
    struct span header;     /* the header's text, if columns are chosen by name */
    size_t header_cells;
    bool has_key_range; /* every cell from the key's column on is a key */
    bool warned_of_blank;
    bool warned_of_long_row;
    bool warned_of_comment;
    bool warned_of_header;
    bool warned_of_quote;
};

static void advise_no_quotes(struct place place)
{
    diag_note(place, "if a double quote is an ordinary character in this file, give --no-quotes");
}

static bool report_problem(const struct csv_rows *rows)
{
    if (rows->problem)
        (rows->count == MAX_COLUMN_NUMBER ? diag_fatal : diag_error)(rows->problem_place, "%s",
                                                                     rows->problem);
    if (rows->problem && rows->count < MAX_COLUMN_NUMBER)
        advise_no_quotes(rows->problem_place);
    return rows->problem != NULL;
}

/* The text of the current row. */
static struct span row_text(const struct csv_rows *rows)
{
    const struct csv_cell first = csv_cell(rows, 1);
    const char *const start = first.text.data - first.is_quoted;
    return span_trim((struct span){start, (size_t)(rows->cursor.rest.data - start)});
}

static void read_header(struct csv_reader *reader, struct cursor header)
{
    struct csv_rows *const rows = &reader->rows;
    rows->cursor = header;
    if (!csv_next_row(rows) || report_problem(rows))
        return;
    reader->header = row_text(rows);
    reader->header_cells = rows->count;
    for (size_t i = 0; i < reader->columns.count; i++) {
        struct column *const column = &reader->columns.chosen[i];
        if (column->number > 0)
            continue;
        if (column->whole.len > 0 && csv_has_heading(rows, column->whole))
            column_take_whole(column);
        struct name_search search = {.wanted = column->name};
        for (size_t number = 1; number <= rows->width; number++)
            name_search_offer(&search, csv_text(rows, csv_cell(rows, number)));
        if (!name_search_finish(&search, "column", rows->place)) {
            if (rows->count == 1)
                diag_note(rows->place, "this row has no separator; if the file uses an unusual "
                                       "one, name it with --separator");
            return;
        }
        column->number = search.number;
    }
}

static const char *comment_option(struct csv_cell first)
{
    if (first.is_quoted)
        return NULL;
    if (span_starts(first.text, "# ") || span_starts(first.text, "## "))
        return "--comment='#'";
    return span_starts(first.text, "// ") ? "--comment=//" : NULL;
}

static bool ends_cell(const struct csv_rows *rows, char c)
{
    return c == '\n' || c == rows->separator;
}

/* Whether a quoted cell has line breaks, and most of its later lines look like rows. The last line
   counts if each of the two quotes would be a cell by itself. */
static bool holds_rows(const struct csv_rows *rows, struct span text)
{
    const size_t lines = span_count(text, '\n');
    if (lines == 0 || (rows->count == 1 && text.data[0] != '\n'))
        return false;
    size_t rows_seen = ends_cell(rows, text.data[0]) && ends_cell(rows, text.data[text.len - 1]);
    span_next_line(&text);
    for (size_t i = 1; i < lines; i++)
        rows_seen += span_count(span_next_line(&text), rows->separator) + 1 == rows->count;
    return 2 * rows_seen > lines;
}

static void check_quotes(struct csv_reader *reader)
{
    for (size_t number = 1; number <= reader->rows.count && !reader->warned_of_quote; number++) {
        const struct csv_cell cell = csv_cell(&reader->rows, number);
        if (!cell.is_quoted || !holds_rows(&reader->rows, cell.text))
            continue;
        diag_caution(
            cell.place,
            "this quote makes one cell of the text up to line %lu, but those lines look like rows",
            (unsigned long)(cell.place.line + span_count(cell.text, '\n')));
        advise_no_quotes(cell.place);
        reader->warned_of_quote = true;
    }
}

/* Warns if this row does not look like an entry, or has more cells than the header. */
static void check_row(struct csv_reader *reader)
{
    const struct csv_rows *const rows = &reader->rows;
    const char *const option = comment_option(csv_cell(rows, 1));
    if (option && !reader->warned_of_comment) {
        diag_warning(rows->place, "this looks like a comment, but is read as a row; use %s",
                     option);
        diag_note(rows->place, "if it is data, put the cell in double quotes");
        reader->warned_of_comment = true;
    }
    if (rows->count == 1 && span_starts(row_text(rows), "```"))
        diag_warning(rows->place, "this looks like a Markdown fence, but is read as a row");
    if (reader->header_cells == 0)
        return;
    if (rows->width > reader->header_cells && !reader->has_key_range &&
        !reader->warned_of_long_row) {
        diag_warning(rows->place, "this row has %zu cells, but the header has %zu", rows->width,
                     reader->header_cells);
        diag_note(rows->place, "a cell that holds the separator needs double quotes");
        reader->warned_of_long_row = true;
    }
    if (rows->filled > 1 && span_equals(row_text(rows), reader->header)) {
        diag_warning(rows->place, "this row repeats the header, but is read as an entry");
        reader->warned_of_header = true;
    }
}

static bool has_gap(const struct csv_reader *reader)
{
    for (size_t role = 0; role < reader->columns.count; role++)
        if (csv_cell(&reader->rows, reader->columns.chosen[role].number).text.len == 0)
            return true;
    return false;
}

static void read_csv_entry(struct csv_reader *reader)
{
    const struct settings *const settings = reader->settings;
    if (settings->skip_empty && has_gap(reader)) {
        const struct csv_cell cell =
            csv_cell(&reader->rows, reader->columns.chosen[KEY_COLUMN].number);
        struct span key = csv_text(&reader->rows, cell);
        if (!entries_exclude(reader->entries, settings, &reader->columns, &key, cell.place))
            entries_skip_empty(reader->entries, settings);
        return;
    }
    for (size_t role = 0; role < reader->columns.count; role++) {
        const struct column *const column = &reader->columns.chosen[role];
        const struct csv_cell cell = csv_cell(&reader->rows, column->number);
        const bool is_text_value = role > KEY_COLUMN && settings_has_text_values(settings);
        if (cell.text.len == 0 && !column->is_text && !(is_text_value && cell.is_quoted)) {
            diag_error(cell.place, "missing %s: this row has nothing in column %s",
                       role == KEY_COLUMN ? "key" : "value", diag_quote(column->name).text);
            if (is_text_value)
                diag_note(cell.place,
                          "to keep the row with empty text, write the column as NAME:text");
            entries_advise_skip(cell.place);
            return;
        }
        if (!cell.is_quoted)
            source_warn_of_invisible(reader->source, cell.text, cell.place);
        entries_add_field(reader->entries, settings, &reader->columns, role,
                          csv_text(&reader->rows, cell), cell.place);
        if (reader->entries->is_dropping)
            return;
    }
}

/* A file such as mime.types has a tab before its keys, but only blanks between them. */
static void check_key_in_range(struct csv_reader *reader, struct csv_cell cell)
{
    if (reader->warned_of_blank || reader->settings->separator || reader->rows.separator != '\t' ||
        cell.is_quoted || !span_contains(cell.text, " "))
        return;
    diag_warning(cell.place,
                 "%s is read as one key; if blanks separate the keys, give "
                 "--separator=space, and otherwise --separator=tab",
                 diag_quote(cell.text).text);
    reader->warned_of_blank = true;
}

/* In a range, an empty cell is simply no key. So a row may have any number of entries, or none. */
static void read_range(struct csv_reader *reader)
{
    struct column *const key = &reader->columns.chosen[KEY_COLUMN];
    for (key->number = key->range_start; key->number <= reader->rows.width && !diag_stopped();
         key->number++) {
        const struct csv_cell cell = csv_cell(&reader->rows, key->number);
        check_key_in_range(reader, cell);
        if (cell.text.len > 0)
            read_csv_entry(reader);
    }
}

static bool has_named_column(const struct columns *columns)
{
    for (size_t role = 0; role < columns->count; role++)
        if (columns->chosen[role].number == 0)
            return true;
    return false;
}

/* --skip-lines=0 says that there is no header. Any other number has left the header out, unless the
   last line that it skipped is a title, or some other line with only one cell. */
static bool may_start_with_header(const struct csv_reader *reader, const struct csv_survey *survey)
{
    if (reader->settings->skip_lines == 0)
        return !settings_on_command_line(reader->settings, "skip-lines");
    struct csv_rows skipped = {{buffer_span(&reader->source->last_skipped), {1, 1}},
                               survey->separator,
                               .rules.no_quotes = survey->rules.no_quotes};
    csv_next_row(&skipped);
    csv_rows_free(&skipped);
    return skipped.filled < 2 && survey->several > 0;
}

bool csv_file_read(struct source *source, struct request *request)
{
    const struct settings *const settings = &request->settings;
    struct buffer text = {0};
    struct csv_reader reader = {
        .source = source,
        .settings = settings,
        .entries = &request->entries,
        .rows = {.cursor = source_read_all(source, &text)},
        .columns = settings_columns(settings),
    };
    struct column *const key = &reader.columns.chosen[KEY_COLUMN];
    reader.has_key_range = key->range_start > 0 &&
                           !csv_layout_has_header(reader.rows.cursor, settings, &reader.columns);
    if (reader.has_key_range)
        key->number = key->range_start;
    const struct csv_survey survey = csv_layout_find(&reader.rows.cursor, request, &reader.columns);
    request->entries.doubts.is_data = true;
    reader.rows.separator = survey.separator;
    reader.rows.rules = survey.rules;

    if (!settings->columns && survey.several > 0)
        csv_layout_refuse_columns(&survey);
    else if (has_named_column(&reader.columns))
        read_header(&reader, survey.header);
    else if (may_start_with_header(&reader, &survey))
        csv_header_check(&reader.rows, &reader.columns, settings->skip_lines > 0);

    const bool can_read = !diag_failed();
    while (can_read && !diag_stopped() && csv_next_row(&reader.rows)) {
        if (report_problem(&reader.rows))
            continue;
        check_quotes(&reader);
        check_row(&reader);
        (reader.has_key_range ? read_range : read_csv_entry)(&reader);
    }
    csv_rows_free(&reader.rows);
    buffer_free(&text);
    return !reader.warned_of_comment && !reader.warned_of_header;
}
