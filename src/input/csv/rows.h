/* The rows and cells of RFC 4180, with any separator. Blanks around a cell are dropped, and a quote
   inside a cell that did not open with one is text. It reports nothing, so it can try a guess. */
#ifndef INPUT_CSV_ROWS_H
#define INPUT_CSV_ROWS_H

#include "input/cursor.h"
#include "support/buffer.h"

struct csv_cell {
    struct span text; /* without its quotes, but with those inside still doubled */
    struct place place;
    bool is_quoted;
};

/* Set the first three members, and zero the rest. */
struct csv_rows {
    struct cursor cursor;
    char separator;       /* a space stands for any run of blanks */
    struct span comments; /* their markers, one a line */

    /* The current row. */
    struct place place;
    size_t count;  /* of cells, up to the limit */
    size_t filled; /* how many of them are not empty */
    size_t width;  /* the number of the last of those */
    bool has_stray_quote;
    const char *problem; /* NULL if the row is well-formed */
    struct place problem_place;

    struct buffer cells;
    struct buffer unquoted;
};

/* Moves to the next row that is not empty. Returns false at the end. A row with too many cells is
   the last. */
bool csv_next_row(struct csv_rows *rows);

/* Cell `number`, from 1, of the current row. Outside the row, an empty one. */
struct csv_cell csv_cell(const struct csv_rows *rows, size_t number);

/* What a cell says, valid until the next call. */
struct span csv_text(struct csv_rows *rows, struct csv_cell cell);

void csv_rows_free(struct csv_rows *rows);

#endif
