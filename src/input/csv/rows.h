/* Splits text into rows and cells, as in RFC 4180 but with any separator. Blanks around a cell are
   dropped. A quote is plain text inside a cell that does not start with one. This module prints no
   messages, so it can also be used to try out a separator. */
#ifndef INPUT_CSV_ROWS_H
#define INPUT_CSV_ROWS_H

#include "input/text/cursor.h"
#include "support/buffer.h"

struct csv_cell {
    struct span text; /* without the outer quotes; inner quotes are still doubled */
    struct place place;
    bool is_quoted;
};

/* What the options say about the text, apart from its separator. */
struct csv_rules {
    struct span comments; /* the comment markers, one on each line */
    bool no_quotes;
};

/* Set the first three members, and zero the rest. */
struct csv_rows {
    struct cursor cursor;
    char separator; /* a space stands for any run of blanks */
    struct csv_rules rules;

    /* The current row. */
    struct place place;
    size_t count;  /* the number of cells */
    size_t filled; /* how many cells are not empty */
    size_t width;  /* the number of the last cell that is not empty */
    bool has_stray_quote;
    const char *problem; /* NULL if the row is well-formed */
    struct place problem_place;

    struct buffer cells;
    struct buffer unquoted;
};

/* Moves to the next row that is not empty. Returns false at the end. Reading stops after a row that
   has too many cells. */
bool csv_next_row(struct csv_rows *rows);

/* Returns a cell of the current row, counting from 1. Returns an empty cell if the row is
   shorter. */
struct csv_cell csv_cell(const struct csv_rows *rows, size_t number);

/* Returns a cell's text with each doubled quote made single. The result is valid until the next
   call. */
struct span csv_text(struct csv_rows *rows, struct csv_cell cell);

void csv_rows_free(struct csv_rows *rows);

#endif
