/* Writes the items of an initializer list, with as many on each line as fit. */
#ifndef EMIT_SPELLING_LIST_LINE_H
#define EMIT_SPELLING_LIST_LINE_H

#include "support/writer.h"

enum { LINE_WIDTH = 120, LINE_INDENT = 4 };

struct list_line {
    struct writer *writer;
    size_t depth;  /* extra levels of indentation */
    size_t column; /* 0 while no line is open */
};

/* Writes an item and its comma. */
void list_line_add(struct list_line *line, const char *format, ...) PRINTF_LIKE(2);

/* Starts a new line and writes its indentation. The caller writes the rest of that line, including
   the newline. */
void list_line_begin(struct list_line *line);

/* Ends the line, if one is open. */
void list_line_end(struct list_line *line);

#endif
