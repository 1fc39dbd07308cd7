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

static void write_array(struct writer *writer, struct span array)
{
    if (array.data[array.len - 1] == '\0') {
        literal_write_wrapped(writer, span_take(array, array.len - 1), ROW_WIDTH - 1, "\n");
        writer_text(writer, ",\n");
        return;
    }
    struct row row = {.writer = writer};
    writer_text(writer, "{\n");
    for (size_t i = 0; i < array.len; i++)
        row_add(&row, "%u", (unsigned char)array.data[i]);
    row_end(&row);
    writer_text(writer, "},\n");
}

void blob_write(const struct template_scope *scope, const char *name, struct span bytes)
{
    const size_t literal_size = scope->c89 ? C89_LITERAL_SIZE : C99_LITERAL_SIZE;
    const char *const prefix = scope->private_prefix;
    struct writer *const writer = scope->writer;
    bytes.len++;

    writer_format(writer, "static const struct %s%s_rows {\n", prefix, name);
    size_t number = 0;
    for (struct span rest = bytes; rest.len > 0; number++) {
        const size_t len = next_array(rest, literal_size).len;
        writer_format(writer, "    unsigned char row%zu[%zu];\n", number, len);
        rest = span_drop(rest, len);
    }
    writer_format(writer, "} %s%s %saligned = {\n", prefix, name, prefix);
    for (struct span rest = bytes; rest.len > 0;) {
        const struct span array = next_array(rest, literal_size);
        write_array(writer, array);
        rest = span_drop(rest, array.len);
    }
    writer_text(writer, "};\n");
}
