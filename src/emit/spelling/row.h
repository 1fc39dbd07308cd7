/* Items of an initializer list, as many to a line as fit. */
#ifndef EMIT_SPELLING_ROW_H
#define EMIT_SPELLING_ROW_H

#include "support/writer.h"

enum { ROW_WIDTH = 120, ROW_INDENT = 4 };

struct row {
    struct writer *writer;
    size_t depth;       /* levels of indentation past the first */
    size_t column;      /* 0 while no line is open */
    uint32_t next_line; /* for items that are the user's code: see user_code_write() */
};

/* Writes an item and its comma. */
void row_add(struct row *row, const char *format, ...) PRINTF_LIKE(2);

/* Ends the line, if one is open, and writes the indentation of one that the caller will end. */
void row_begin_own_line(struct row *row);

/* Ends the line, if one is open. */
void row_end(struct row *row);

#endif
