#include "emit/spelling/row.h"

#include <stdarg.h>

static size_t indent_of(const struct row *row)
{
    return ROW_INDENT * (row->depth + 1);
}

void row_add(struct row *row, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t len = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    if (row->column + len + strlen(" ,") > ROW_WIDTH)
        row_end(row);
    const size_t space = row->column == 0 ? indent_of(row) : 1;
    row->column += space + len + 1;
    writer_format(row->writer, "%*s", (int)space, "");
    va_start(arguments, format);
    writer_vformat(row->writer, format, arguments);
    va_end(arguments);
    writer_text(row->writer, ",");
}

void row_begin_own_line(struct row *row)
{
    row_end(row);
    writer_format(row->writer, "%*s", (int)indent_of(row), "");
}

void row_end(struct row *row)
{
    if (row->column > 0)
        writer_text(row->writer, "\n");
    row->column = 0;
}
