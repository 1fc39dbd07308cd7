#include "input/guess/csv_survey.h"

#include "input/names.h"

enum { SURVEYED_ROWS = 1000, HEADER_ROWS = 100, MAX_COUNTED_WIDTH = 255 };

bool csv_has_heading(struct csv_rows *rows, struct span name)
{
    for (size_t number = 1; number <= rows->width; number++)
        if (name_compare(csv_text(rows, csv_cell(rows, number)), name) != NAME_DIFFERS)
            return true;
    return false;
}

static bool has_names(struct csv_rows *rows, const struct columns *columns)
{
    bool any = false;
    for (size_t i = 0; i < columns->count; i++) {
        const struct column *const column = &columns->chosen[i];
        if (column->number == 0 && !csv_has_heading(rows, column->name) &&
            !(column->whole.len > 0 && csv_has_heading(rows, column->whole)))
            return false;
        any |= column->number == 0;
    }
    return any;
}

/* Counts the rows that have each number of cells. */
struct tally {
    size_t rows[MAX_COUNTED_WIDTH + 1];
    size_t commonest; /* the commonest number above one, or 0 */
};

static void tally_add(struct tally *tally, size_t cells)
{
    cells = cells < MAX_COUNTED_WIDTH ? cells : MAX_COUNTED_WIDTH;
    if (cells > 1 && ++tally->rows[cells] > tally->rows[tally->commonest])
        tally->commonest = cells;
}

static void find_header(struct csv_survey *survey, struct csv_rows *rows,
                        const struct columns *columns, size_t full_width)
{
    bool found = false;
    for (size_t row = 0; row < HEADER_ROWS; row++) {
        const struct cursor start = rows->cursor;
        if (!csv_next_row(rows))
            break;
        const bool is_named = has_names(rows, columns);
        /* A title line may happen to equal a heading. So a match in a row of one cell is kept only
           if no later row matches. */
        if (is_named ? !survey->has_names || rows->filled > 1
                     : !found && rows->width >= full_width) {
            survey->header = start;
            survey->has_names = is_named;
            found = true;
        }
        if (is_named && rows->filled > 1)
            break;
    }
}

struct csv_survey csv_survey(struct cursor text, char separator, struct csv_rules rules,
                             const struct columns *columns)
{
    struct csv_survey survey = {.separator = separator, .rules = rules, .header = text};
    struct csv_rows rows = {.cursor = text, .separator = separator, .rules = rules};
    struct tally counts = {0};
    struct tally widths = {0};
    for (; survey.rows < SURVEYED_ROWS && csv_next_row(&rows); survey.rows++) {
        survey.starts_split |= survey.rows == 0 && rows.count > 1;
        survey.split += rows.count > 1;
        survey.clean += rows.count > 1 && !rows.problem && !rows.has_stray_quote;
        survey.several += rows.filled > 1 && !rows.problem;
        tally_add(&counts, rows.count);
        tally_add(&widths, rows.width);
    }
    survey.regular = counts.rows[counts.commonest];
    rows.cursor = text;
    find_header(&survey, &rows, columns, widths.commonest);
    csv_rows_free(&rows);
    return survey;
}

/* Returns a positive number if `left` fits better, a negative one if `right` does, and 0 for a
   tie. */
static int compare(const struct csv_survey *left, const struct csv_survey *right)
{
    const size_t merits[][2] = {{left->has_names, right->has_names},
                                {left->clean, right->clean},
                                {left->split, right->split},
                                {left->regular, right->regular}};
    for (size_t i = 0; i < COUNT_OF(merits); i++)
        if (merits[i][0] != merits[i][1])
            return merits[i][0] > merits[i][1] ? 1 : -1;
    return 0;
}

struct csv_survey csv_survey_best(struct cursor text, struct csv_rules rules,
                                  const struct columns *columns)
{
    struct csv_survey best = csv_survey(text, ',', rules, columns);
    for (const char *separator = ";\t"; *separator; separator++) {
        const struct csv_survey survey = csv_survey(text, *separator, rules, columns);
        const int order = compare(&survey, &best);
        if (order > 0)
            best = survey;
        else if (order == 0 && best.split > 0)
            best.rival = *separator;
    }
    return best;
}
