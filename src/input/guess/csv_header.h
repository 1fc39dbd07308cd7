/* Notices that the first row of a CSV file is a header, when the options would read it as an
   entry. */
#ifndef INPUT_GUESS_CSV_HEADER_H
#define INPUT_GUESS_CSV_HEADER_H

#include "input/csv/rows.h"
#include "request/columns.h"

/* Warns if the next row of `unread` looks different from the rows after it. Every column in
   `columns` must have a number. After --skip-lines, set `has_skipped`, and the warning never fails
   the run. */
void csv_header_check(const struct csv_rows *unread, const struct columns *columns,
                      bool has_skipped);

#endif
