/* Looks at the first rows of a CSV file, to find its separator and its header. */
#ifndef INPUT_GUESS_CSV_SURVEY_H
#define INPUT_GUESS_CSV_SURVEY_H

#include "input/csv/rows.h"
#include "request/columns.h"

/* How the first rows look when they are split with one separator. */
struct csv_survey {
    char separator;
    char rival; /* another separator that fits equally well, or NUL */
    struct csv_rules rules;

    size_t rows;
    size_t split;      /* rows with a separator */
    size_t clean;      /* split rows whose quotes are all in the right places */
    size_t regular;    /* rows that have the commonest number of cells above one */
    size_t several;    /* rows with text in several cells */
    bool starts_split; /* whether the first row has a separator */

    /* The header: the row that has the names in --columns, or else the first row of full width. */
    struct cursor header;
    bool has_names;
};

struct csv_survey csv_survey(struct cursor text, char separator, struct csv_rules rules,
                             const struct columns *columns);

/* Surveys the text with comma, semicolon and tab, and returns the survey that fits best. */
struct csv_survey csv_survey_best(struct cursor text, struct csv_rules rules,
                                  const struct columns *columns);

/* Whether a cell of the current row matches `name`, ignoring letter case and blanks. */
bool csv_has_heading(struct csv_rows *rows, struct span name);

#endif
