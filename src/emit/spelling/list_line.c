#include "emit/spelling/list_line.h"

#include <stdarg.h>

static size_t indent_of(const struct list_line *line)
{
    return LINE_INDENT * (line->depth + 1);
}

void list_line_add(struct list_line *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t len = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    if (line->column + len + strlen(" ,") > LINE_WIDTH)
        list_line_end(line);
    const size_t space = line->column == 0 ? indent_of(line) : 1;
    line->column += space + len + 1;
    writer_format(line->writer, "%*s", (int)space, "");
    va_start(arguments, format);
    writer_vformat(line->writer, format, arguments);
    va_end(arguments);
    writer_text(line->writer, ",");
}

void list_line_begin(struct list_line *line)
{
    list_line_end(line);
    writer_format(line->writer, "%*s", (int)indent_of(line), "");
}

void list_line_end(struct list_line *line)
{
    if (line->column > 0)
        writer_text(line->writer, "\n");
    line->column = 0;
}
