/* Notices a header where none was asked for. */
#ifndef INPUT_CSV_FIRST_ROW_H
#define INPUT_CSV_FIRST_ROW_H

#include "input/csv/rows.h"
#include "request/columns.h"

/* Warns if the next row of `unread` is unlike the rest. `columns` go by number. */
void csv_doubt_first_row(const struct csv_rows *unread, const struct columns *columns);

#endif
