/* Finds a CSV file's separator and header, from its first rows. */
#ifndef INPUT_CSV_SURVEY_H
#define INPUT_CSV_SURVEY_H

#include "input/csv/rows.h"
#include "request/columns.h"

/* How the first rows look with one separator. */
struct csv_survey {
    char separator;
    char rival; /* another that fits as well, or NUL */
    struct span comments;

    size_t rows;
    size_t split;      /* rows with a separator */
    size_t clean;      /* of those, the ones whose quotes stand where they should */
    size_t regular;    /* how many have the commonest number of cells, above one */
    size_t several;    /* rows with text in several cells */
    bool starts_split; /* whether the first row has a separator */

    /* The row that has the names that were asked for, or else the first of full width. */
    struct cursor header;
    bool has_names;
};

struct csv_survey csv_survey(struct cursor text, char separator, struct span comments,
                             const struct columns *columns);

/* The best of comma, semicolon and tab. */
struct csv_survey csv_survey_best(struct cursor text, struct span comments,
                                  const struct columns *columns);

/* Whether a cell of the current row is `name`, or is like it. */
bool csv_has_heading(struct csv_rows *rows, struct span name);

#endif
