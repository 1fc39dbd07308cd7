#include "input/guess/csv_layout.h"

#include "input/guess/csv_header.h"
#include "input/names.h"
#include "support/path.h"

static struct csv_rules rules_of(const struct settings *settings)
{
    return (struct csv_rules){buffer_span(&settings->comments), settings->no_quotes};
}

static const char *separator_name(char separator)
{
    return separator == ',' ? "comma" : separator == ';' ? "semicolon" : "tab";
}

/* Excel takes a first line such as sep=; to name the separator, so other programs write such a
   line. Returns that separator and skips the line, or else returns NUL. */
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

/* Returns the separator that --separator names, or else the one that the file declares, or else
   NUL. A line that declares a separator is skipped in either case. */
static char take_named_separator(struct cursor *text, const struct settings *settings)
{
    const char declared = take_declared_separator(text);
    if (settings->separator)
        return separator_parse(span_of(settings->separator));
    return declared;
}

static bool needs_separator(const struct columns *columns)
{
    for (size_t role = 0; role < columns->count; role++)
        if (columns->chosen[role].number > 1)
            return true;
    return false;
}

bool csv_layout_has_header(struct cursor text, const struct settings *settings,
                           const struct columns *columns)
{
    const struct csv_rules rules = rules_of(settings);
    const char separator = take_named_separator(&text, settings);
    return separator ? csv_survey(text, separator, rules, columns).has_names
                     : csv_survey_best(text, rules, columns).has_names;
}

struct csv_survey csv_layout_find(struct cursor *text, const struct request *request,
                                  const struct columns *columns)
{
    const struct settings *const settings = &request->settings;
    const struct csv_rules rules = rules_of(settings);
    const char separator = take_named_separator(text, settings);
    if (separator)
        return csv_survey(*text, separator, rules, columns);

    const struct csv_survey best = csv_survey_best(*text, rules, columns);
    if (path_has_extension(request->path, "tsv")) {
        const struct csv_survey tabs = csv_survey(*text, '\t', rules, columns);
        if (tabs.split > 0 && tabs.has_names == best.has_names)
            return tabs;
    }
    /* A range of keys needs some separator, and blanks are the only one left. */
    const struct column *const key = &columns->chosen[KEY_COLUMN];
    if (best.split == 0 && key->range_start > 0 && key->number > 0)
        return csv_survey(*text, ' ', rules, columns);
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
        .cursor = survey->header, .separator = survey->separator, .rules = survey->rules};
}

void csv_layout_refuse_columns(const struct csv_survey *survey)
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

static bool starts_with_integers(const struct csv_survey *survey)
{
    struct csv_rows rows = rows_from_header(survey);
    uint64_t number = 0;
    const bool found =
        csv_next_row(&rows) && !integer_parse(csv_cell(&rows, rows.width).text, FKS_INT64, &number);
    csv_rows_free(&rows);
    return found;
}

bool csv_layout_check_one_column(struct cursor start, const struct settings *settings)
{
    const struct columns none = {0};
    const struct place place = start.place;
    const bool is_declared = take_declared_separator(&start) != '\0';
    struct buffer markers = {0};
    buffer_add_text(&markers, "# \n#\t\n");
    buffer_add_span(&markers, buffer_span(&settings->comments));
    const struct csv_rules rules = {.comments = buffer_span(&markers)};
    const struct csv_survey tabs = csv_survey(start, '\t', rules, &none);
    const struct csv_survey best = csv_survey_best(start, rules, &none);

    /* A list can rightly have several columns: it may be a map, or have several integers on a
       line. */
    const bool is_map = settings->value_type && 2 * tabs.several > tabs.rows;
    const bool is_run_of_integers =
        settings->key_type != FKS_STRING && !settings->value_type && starts_with_integers(&best);
    const size_t several = is_map ? 0 : best.several;
    const bool has_columns = 2 * several > best.rows;
    const bool is_doubtful = is_declared || (several > 0 && best.rows > 1 && best.starts_split) ||
                             (several > 1 && 4 * several >= best.rows);
    if (has_columns && !is_run_of_integers) {
        csv_layout_refuse_columns(&best);
    } else if (is_doubtful) {
        diag_warning(place, "this looks like columns, but is being read as a list");
        diag_note(place, "choose with --columns; --format=list silences this");
    } else if (!settings->value_type && !settings_on_command_line(settings, "skip-lines")) {
        const struct csv_rows rows = {.cursor = start, .separator = '\t', .rules = rules};
        const struct columns first = settings_columns(settings);
        csv_header_check(&rows, &first, false);
    }
    buffer_free(&markers);
    return is_doubtful;
}
