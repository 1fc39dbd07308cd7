#include "emit/blob.h"

#include "emit/literal.h"
#include "emit/row.h"

/* The longest string literal that every compiler must take, with its NUL. */
enum { C89_LITERAL_SIZE = 510, C99_LITERAL_SIZE = 4096 };

/* The object is a struct of byte arrays. C++ insists on room for a literal's NUL, so an array can
   only be a literal if it ends at a zero in the data. A stretch with no zero in reach has to be a
   list of numbers. Returns the next array; `rest` ends in a zero. */
static struct span next_array(struct span rest, size_t literal_size)
{
    struct span array = span_take(rest, literal_size);
    while (array.len > 0 && array.data[array.len - 1] != '\0')
        array.len--;
    return array.len > 0 ? array : span_take(rest, span_find(rest, '\0') + 1 - literal_size);
}

static void write_array(struct sink *sink, struct span array)
{
    if (array.data[array.len - 1] == '\0') {
        literal_write_wrapped(sink, span_take(array, array.len - 1), ROW_WIDTH - 1, "\n");
        sink_text(sink, ",\n");
        return;
    }
    struct row row = {.sink = sink};
    sink_text(sink, "{\n");
    for (size_t i = 0; i < array.len; i++)
        row_add(&row, "%u", (unsigned char)array.data[i]);
    row_end(&row);
    sink_text(sink, "},\n");
}

void blob_write(const struct template_scope *scope, const char *name, struct span bytes)
{
    const size_t literal_size = scope->c89 ? C89_LITERAL_SIZE : C99_LITERAL_SIZE;
    const char *const prefix = scope->private_prefix;
    struct sink *const sink = scope->sink;
    bytes.len++;

    sink_format(sink, "static const struct %s%s_rows {\n", prefix, name);
    size_t number = 0;
    for (struct span rest = bytes; rest.len > 0; number++) {
        const size_t len = next_array(rest, literal_size).len;
        sink_format(sink, "    unsigned char row%zu[%zu];\n", number, len);
        rest = span_drop(rest, len);
    }
    sink_format(sink, "} %s%s %saligned = {\n", prefix, name, prefix);
    for (struct span rest = bytes; rest.len > 0;) {
        const struct span array = next_array(rest, literal_size);
        write_array(sink, array);
        rest = span_drop(rest, array.len);
    }
    sink_text(sink, "};\n");
}
