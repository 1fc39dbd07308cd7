/* Items of an initializer list, as many to a line as fit. */
#ifndef EMIT_ROW_H
#define EMIT_ROW_H

#include "support/writer.h"

enum { ROW_WIDTH = 120 };

struct row {
    struct writer *writer;
    size_t column; /* 0 while no line is open */
};

/* Writes an item and its comma. */
void row_add(struct row *row, const char *format, ...) PRINTF_LIKE(2);

/* Ends the line, if one is open. */
void row_end(struct row *row);

/* Writes whole lines, with as many words in each, so that one more bit changes one line. */
void row_write_bit_set(struct writer *writer, const uint32_t *words, uint32_t count);

#endif
