#include "input/csv/file.h"

#include "input/csv/first_row.h"
#include "input/csv/survey.h"
#include "input/names.h"

struct csv_reader {
    struct source *source;
    const struct settings *settings;
    struct entries *entries;
    struct csv_rows rows;
    struct columns columns; /* all by number, once the header has been read */
    struct span header;     /* its text, if columns go by name */
    size_t header_cells;
    bool warned_of_long_row;
    bool warned_of_comment;
    bool warned_of_header;
};

static const char *separator_name(char separator)
{
    return separator == ',' ? "comma" : separator == ';' ? "semicolon" : "tab";
}

/* Excel reads a first line of sep=; as the separator, so other programs write one. */
static char take_declared_separator(struct cursor *text)
{
    struct span rest = text->rest;
    const struct span line = span_next_line(&rest);
    if (!span_is_in_any_case(span_take(line, 4), "sep=") || span_trim(span_drop(line, 5)).len > 0)
        return '\0';
    const char separator = separator_parse(span_take(span_drop(line, 4), 1));
    if (separator)
        cursor_take(text, line.len + 1);
    return separator;
}

static bool needs_separator(const struct columns *columns)
{
    for (size_t role = 0; role < columns->count; role++)
        if (columns->chosen[role].number > 1)
            return true;
    return false;
}

static struct csv_survey survey_file(struct cursor *text, const struct request *request,
                                     const struct columns *columns)
{
    const struct settings *const settings = &request->settings;
    const struct span comments = buffer_span(&settings->comments);
    const char declared = take_declared_separator(text);
    if (settings->separator)
        return csv_survey(*text, separator_parse(span_of(settings->separator)), comments, columns);
    if (declared)
        return csv_survey(*text, declared, comments, columns);

    const struct csv_survey best = csv_survey_best(*text, comments, columns);
    if (has_extension(request->path, "tsv")) {
        const struct csv_survey tabs = csv_survey(*text, '\t', comments, columns);
        if (tabs.split > 0 && tabs.has_names == best.has_names)
            return tabs;
    }
    if (best.rival)
        diag_fatal(text->place, "cannot tell the separator: %s and %s fit equally well",
                   separator_name(best.separator), separator_name(best.rival));
    else if (best.split > 0 && 2 * best.split < best.rows && !best.starts_split && !best.has_names)
        diag_fatal(text->place, "cannot tell the separator: only %zu of %zu rows have a %s",
                   best.split, best.rows, separator_name(best.separator));
    else if (best.split == 0 && best.rows > 0 && needs_separator(columns))
        diag_fatal(text->place, "cannot tell the separator: no row has a comma, semicolon or tab");
    else
        return best;
    diag_note(text->place, "name it with --separator");
    return best;
}

static struct name_list list_cells(struct csv_rows *rows)
{
    struct name_list list = {0};
    for (size_t number = 1; number <= rows->width; number++)
        name_list_add(&list, csv_text(rows, csv_cell(rows, number)));
    return list;
}

static struct csv_rows rows_from_header(const struct csv_survey *survey)
{
    return (struct csv_rows){
        .cursor = survey->header, .separator = survey->separator, .comments = survey->comments};
}

static void refuse_several_columns(const struct csv_survey *survey)
{
    struct csv_rows rows = rows_from_header(survey);
    csv_next_row(&rows);
    const struct name_list cells = list_cells(&rows);
    const bool is_cut = rows.cursor.rest.len == 0 && !span_ends(survey->header.rest, "\n");
    diag_fatal(rows.place, "this file has %s%zu columns: %s; choose with --columns=KEY[,VALUE]",
               is_cut || rows.problem ? "at least " : "", rows.width, cells.text);
    diag_note(rows.place, "give a heading's name, or a number if this row is data; "
                          "--format=list takes whole lines as keys");
    csv_rows_free(&rows);
}

static bool report_problem(const struct csv_rows *rows)
{
    if (rows->problem)
        (rows->count == MAX_COLUMN_NUMBER ? diag_fatal : diag_error)(rows->problem_place, "%s",
                                                                     rows->problem);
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
                diag_note(rows->place,
                          "this row has no separator; name any other with --separator");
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

/* Signs that the cells of this row are not what their columns say. */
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
    if (rows->width > reader->header_cells && !reader->warned_of_long_row) {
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

static void read_row(struct csv_reader *reader)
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

static bool has_named_column(const struct columns *columns)
{
    for (size_t role = 0; role < columns->count; role++)
        if (columns->chosen[role].number == 0)
            return true;
    return false;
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
    const struct csv_survey survey = survey_file(&reader.rows.cursor, request, &reader.columns);
    request->entries.doubts.is_data = true;
    reader.rows.separator = survey.separator;
    reader.rows.comments = survey.comments;

    if (!settings->columns && survey.several > 0)
        refuse_several_columns(&survey);
    else if (has_named_column(&reader.columns))
        read_header(&reader, survey.header);
    else if (!settings_on_command_line(settings, "skip-lines"))
        csv_doubt_first_row(&reader.rows, &reader.columns);

    const bool can_read = !diag_failed();
    while (can_read && !diag_stopped() && csv_next_row(&reader.rows)) {
        if (report_problem(&reader.rows))
            continue;
        check_row(&reader);
        read_row(&reader);
    }
    csv_rows_free(&reader.rows);
    buffer_free(&text);
    return !reader.warned_of_comment && !reader.warned_of_header;
}

static bool starts_with_integers(const struct csv_survey *survey)
{
    struct csv_rows rows = rows_from_header(survey);
    uint64_t number = 0;
    const bool found =
        csv_next_row(&rows) && !integer_parse(csv_cell(&rows, rows.width).text, FKS_INT64, &number);
    csv_rows_free(&rows);
    return found;
}

bool csv_check_one_column(struct cursor start, const struct settings *settings)
{
    const struct columns none = {0};
    const struct place place = start.place;
    const bool is_declared = take_declared_separator(&start) != '\0';
    struct buffer markers = {0};
    buffer_add_text(&markers, "# \n#\t\n");
    buffer_add_span(&markers, buffer_span(&settings->comments));
    const struct span comments = buffer_span(&markers);
    const struct csv_survey tabs = csv_survey(start, '\t', comments, &none);
    const struct csv_survey best = csv_survey_best(start, comments, &none);

    /* A list may be a map, or have several integers on a line. */
    const bool is_map = settings->value_type && 2 * tabs.several > tabs.rows;
    const bool is_run_of_integers =
        settings->key_type != FKS_STRING && !settings->value_type && starts_with_integers(&best);
    const size_t several = is_map ? 0 : best.several;
    const bool has_columns = 2 * several > best.rows;
    const bool is_doubtful = is_declared || (several > 0 && best.rows > 1 && best.starts_split) ||
                             (several > 1 && 4 * several >= best.rows);
    if (has_columns && !is_run_of_integers) {
        refuse_several_columns(&best);
    } else if (is_doubtful) {
        diag_warning(place, "this looks like columns, but is being read as a list");
        diag_note(place, "choose with --columns; --format=list silences this");
    } else if (!settings->value_type && !settings_on_command_line(settings, "skip-lines")) {
        const struct csv_rows rows = {.cursor = start, .separator = '\t', .comments = comments};
        const struct columns first = settings_columns(settings);
        csv_doubt_first_row(&rows, &first);
    }
    buffer_free(&markers);
    return is_doubtful;
}
