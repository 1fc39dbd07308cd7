#include "emit/row.h"

#include <inttypes.h>
#include <stdarg.h>

void row_add(struct row *row, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t len = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    if (row->column + len + strlen(" ,") > ROW_WIDTH)
        row_end(row);
    const char *const space = row->column == 0 ? "    " : " ";
    row->column += strlen(space) + len + 1;
    writer_text(row->writer, space);
    va_start(arguments, format);
    writer_vformat(row->writer, format, arguments);
    va_end(arguments);
    writer_text(row->writer, ",");
}

void row_end(struct row *row)
{
    if (row->column > 0)
        writer_text(row->writer, "\n");
    row->column = 0;
}

void row_write_bit_set(struct writer *writer, const uint32_t *words, uint32_t count)
{
    struct row row = {.writer = writer};
    for (uint32_t i = 0; i < count; i++) {
        row_add(&row, "0x%08" PRIx32, words[i]);
        if (i % 8 == 7)
            row_end(&row);
    }
    row_end(&row);
}
