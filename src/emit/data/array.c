#include "emit/data/array.h"

#include <assert.h>

#include "emit/data/blob.h"
#include "emit/spelling/literal.h"
#include "fks/allocate.h"
#include "support/endian.h"
#include "support/memory.h"

enum { NUMBER_BYTES_PER_LINE = 64, FIELDS_PER_LINE = 3 };

struct bound_array {
    struct emitter *emitter;
    struct array array;
    size_t field_count;
    size_t record_size;
    bool packed;
    struct object object;
};

static const char *type_of(struct emitter *emitter, struct field field)
{
    if (field.kind == FIELD_POINTER)
        return "char *const";
    return emitter_format(emitter, "%sint%zu_t", field.kind == FIELD_SIGNED ? "" : "u",
                          8 * field.size);
}

static bool is_struct(const struct bound_array *bound)
{
    return bound->field_count > 1 || bound->array.fields[0].kind == FIELD_TEXT;
}

static size_t round_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

/* Packed records have no padding, and neither does any struct on AVR. Other records are assumed to
   have the padding that most machines use. */
static size_t record_size(const struct bound_array *bound)
{
    const bool is_padded = !bound->packed && !bound->emitter->request->settings.progmem;
    size_t size = 0;
    size_t widest = bound->array.is_aligned ? 16 : 1;
    for (size_t i = 0; i < bound->field_count; i++) {
        const struct field field = bound->array.fields[i];
        const size_t alignment = !is_padded || field.kind == FIELD_TEXT ? 1 : field.size;
        size = round_up(size, alignment) + field.size;
        widest = alignment > widest ? alignment : widest;
    }
    return round_up(size, widest);
}

static void add_plain_number(const struct emitter *emitter, const void *source, uint32_t at,
                             struct list_line *line)
{
    const struct bound_array *const bound = source;
    uint64_t value = 0;
    struct buffer text = {0};
    bound->array.get(emitter, bound->array.source, at, &value);
    literal_add_number(&text, value, emitter->shape.dialect, emitter->scope->private_prefix);
    if (at * bound->record_size % NUMBER_BYTES_PER_LINE == 0)
        list_line_end(line);
    list_line_add(line, "%s", buffer_text(&text));
    buffer_free(&text);
}

static void add_record_type(const struct bound_array *bound, bool on_one_line)
{
    struct template_scope *const scope = bound->emitter->scope;
    template_write(scope, "%s {", bound->object.type);
    for (size_t i = 0; i < bound->field_count; i++) {
        const struct field field = bound->array.fields[i];
        if (!on_one_line && i % FIELDS_PER_LINE == 0)
            template_write(scope, "\n   ");
        if (field.kind == FIELD_TEXT)
            template_write(scope, " char %s[%zu];", field.name, field.size);
        else
            template_write(scope, " %s %s;", type_of(bound->emitter, field), field.name);
    }
    template_write(scope, "%s}%s;\n", on_one_line ? " " : "\n",
                   bound->array.is_aligned ? " phf_aligned" : "");
}

static void write_record_type(const struct bound_array *bound)
{
    struct buffer *const out = &bound->emitter->scope->writer->pending;
    const size_t start = out->len;
    add_record_type(bound, true);
    if (out->len - start > LINE_WIDTH + strlen("\n")) {
        out->len = start;
        add_record_type(bound, false);
    }
}

static void write_listed(const void *context)
{
    const struct bound_array *const bound = context;
    const struct array *const array = &bound->array;
    if (is_struct(bound))
        write_record_type(bound);
    object_begin(bound->emitter, bound->object);
    const struct list list = {array->count, array->add ? array->add : add_plain_number,
                              array->add ? array->source : bound};
    object_write_list(bound->emitter, list, object_depth(bound->emitter));
    object_end(bound->emitter, bound->object);
}

static void write_packed(const void *context)
{
    const struct bound_array *const bound = context;
    const struct array *const array = &bound->array;
    struct buffer bytes = {.capacity = array->count * bound->record_size + sizeof(uint64_t)};
    bytes.data = fks_allocate(bytes.capacity, 1);
    if (!bytes.data)
        memory_exhausted();
    for (uint32_t at = 0; at < array->count; at++) {
        uint64_t values[ARRAY_MAX_FIELDS];
        array->get(bound->emitter, array->source, at, values);
        for (size_t i = 0; i < bound->field_count; i++) {
            /* Storing all eight bytes is a single instruction. The next field overwrites the extra
               bytes. */
            endian_store(bytes.data + bytes.len, values[i], sizeof *values);
            bytes.len += array->fields[i].size;
        }
    }
    buffer_text(&bytes);
    blob_write(bound->emitter, bound->object, buffer_span(&bytes));
    buffer_free(&bytes);
}

static size_t offset_of(const struct bound_array *bound, size_t field)
{
    size_t offset = 0;
    while (field-- > 0)
        offset += bound->array.fields[field].size;
    return offset;
}

static const char *read_packed(const struct bound_array *bound, size_t number, const char *address)
{
    struct emitter *const emitter = bound->emitter;
    const struct field field = bound->array.fields[number];
    const char *const code =
        emitter_format(emitter, "%s(%s, %zu)", emitter->shape.small ? "phf_read" : "phf_load",
                       object_pointer(emitter, bound->object, address), field.size);
    if (field.size == sizeof(uint64_t) && field.kind == FIELD_UNSIGNED)
        return code;
    return emitter_format(emitter, "(%s)%s", type_of(emitter, field), code);
}

static const char *read_listed(const struct bound_array *bound, size_t number, const char *record)
{
    struct emitter *const emitter = bound->emitter;
    const struct field field = bound->array.fields[number];
    const char *const lvalue =
        is_struct(bound) ? emitter_format(emitter, "%s.%s", record, field.name) : record;
    const char *const code =
        field.kind == FIELD_TEXT ? lvalue : object_read(emitter, bound->object, lvalue, field.size);
    return field.kind == FIELD_SIGNED && code != lvalue
               ? emitter_format(emitter, "(%s)%s", type_of(emitter, field), code)
               : code;
}

static const char *record_at(const struct bound_array *array, const char *pointer,
                             const char *index)
{
    if (array->packed)
        return emitter_format(array->emitter, "phf_record(%s, %zu, %s)", pointer,
                              array->record_size, index);
    return emitter_format(array->emitter, "%s + %s", pointer, index);
}

const char *array_address(const struct bound_array *array, const char *index)
{
    return record_at(array, object_address(array->emitter, array->object), index);
}

const char *array_record_type(const struct bound_array *array)
{
    return array->packed ? "char" : array->object.type;
}

const char *array_read_at(const struct bound_array *array, size_t field, const char *pointer,
                          const char *index)
{
    struct emitter *const emitter = array->emitter;
    assert(field < array->field_count);
    if (!array->packed)
        return read_listed(array, field, emitter_format(emitter, "%s[%s]", pointer, index));
    const char *const record = record_at(array, pointer, index);
    const size_t offset = offset_of(array, field);
    return read_packed(array, field,
                       offset > 0 ? emitter_format(emitter, "%s + %zu", record, offset) : record);
}

const char *array_read(const struct bound_array *array, size_t field, const char *index)
{
    return array_read_at(array, field, object_address(array->emitter, array->object), index);
}

static struct object object_for(struct emitter *emitter, const struct bound_array *bound)
{
    const struct array *const array = &bound->array;
    if (bound->packed)
        return blob_object(emitter, array->name);
    return (struct object){array->name,
                           is_struct(bound)
                               ? emitter_format(emitter, "struct phf_%s_row", array->name)
                               : type_of(emitter, array->fields[0]),
                           "[]", .holds_text = array->fields[0].kind == FIELD_TEXT};
}

const struct bound_array *array_bind(struct emitter *emitter, const struct array *array)
{
    struct bound_array *const bound = emitter_keep(emitter, memory_array(1, sizeof *bound));
    *bound = (struct bound_array){
        .emitter = emitter, .array = *array, .packed = emitter->shape.packed && array->get};
    while (bound->field_count < ARRAY_MAX_FIELDS && array->fields[bound->field_count].name)
        bound->field_count++;
    bound->record_size = record_size(bound);
    bound->object = object_for(emitter, bound);
    emitter_record_size(emitter, array->name, (uint64_t)array->count * bound->record_size);
    template_block(emitter->scope, array->name, bound->packed ? write_packed : write_listed, bound);
    return bound;
}
