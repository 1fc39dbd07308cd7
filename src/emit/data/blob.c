#include "emit/data/blob.h"

#include "emit/spelling/literal.h"

/* C limits the length of a string literal, so the object is a struct of several byte arrays. C++
   insists that an array has room for its literal's NUL, so an array can be a literal only if it
   ends at a zero in the data. A long stretch without a zero has to be a list of numbers. This
   function returns the next array. `rest` must end in a zero. */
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
        literal_write_wrapped(writer, span_take(array, array.len - 1), LINE_WIDTH - 1, "\n");
        writer_text(writer, ",\n");
        return;
    }
    struct list_line line = {.writer = writer};
    writer_text(writer, "{\n");
    for (size_t i = 0; i < array.len; i++)
        list_line_add(&line, "%u", (unsigned char)array.data[i]);
    list_line_end(&line);
    writer_text(writer, "},\n");
}

/* C++ gets a single literal, because a constant expression cannot read across the members of a
   struct. */
struct object blob_object(struct emitter *emitter, const char *name)
{
    if (emitter->shape.dialect == DIALECT_CXX)
        return (struct object){name, "char", .bounds = "[]"};
    return (struct object){name, emitter_format(emitter, "struct phf_%s_rows", name),
                           .bounds = NULL};
}

static void write_rows(const struct emitter *emitter, struct object object, struct span bytes)
{
    const size_t literal_size = literal_max_len(emitter->shape.dialect) + 1;
    struct writer *const writer = emitter->writer;
    template_write(emitter->scope, "%s {\n", object.type);
    size_t number = 0;
    for (struct span rest = bytes; rest.len > 0; number++) {
        const size_t len = next_array(rest, literal_size).len;
        writer_format(writer, "    unsigned char row%zu_[%zu];\n", number, len);
        rest = span_drop(rest, len);
    }
    template_write(emitter->scope,
                   "};\ntypedef char phf_%s_has_no_padding[sizeof(%s) == %zu ? 1 : -1];\n",
                   object.name, object.type, bytes.len);

    object_begin(emitter, object);
    writer_text(writer, " {\n");
    for (struct span rest = bytes; rest.len > 0;) {
        const struct span array = next_array(rest, literal_size);
        write_array(writer, array);
        rest = span_drop(rest, array.len);
    }
    writer_text(writer, "}");
}

void blob_write(const struct emitter *emitter, struct object object, struct span bytes)
{
    if (object.bounds) {
        object_begin(emitter, object);
        writer_text(emitter->writer, "\n");
        literal_write_wrapped(emitter->writer, bytes, LINE_WIDTH - 1, "\n");
    } else {
        write_rows(emitter, object, (struct span){bytes.data, bytes.len + 1});
    }
    object_end(emitter, object);
}
