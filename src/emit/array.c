#include "emit/array.h"

#include "emit/blob.h"
#include "fks/allocate.h"
#include "support/endian.h"
#include "support/memory.h"

enum { NUMBER_BYTES_PER_LINE = 32 };

struct bound_array {
    const struct emitter *emitter;
    struct array array;
    size_t field_count;
    size_t record_size;
    bool packed;
    struct object object;
};

static const char *type_of(struct emitter *emitter, struct field field)
{
    return emitter_format(emitter, "%sint%u_t", field.is_signed ? "" : "u", 8 * field.size);
}

static bool is_struct(const struct bound_array *bound)
{
    return bound->field_count > 1 || bound->array.fields[0].is_text;
}

static size_t round_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

/* Packed records have no padding. Listed ones have what most machines give a struct. */
static size_t record_size(const struct bound_array *bound)
{
    size_t size = 0;
    size_t widest = 1;
    for (size_t i = 0; i < bound->field_count; i++) {
        const struct field field = bound->array.fields[i];
        const size_t alignment = bound->packed || field.is_text ? 1 : field.size;
        size = round_up(size, alignment) + field.size;
        widest = alignment > widest ? alignment : widest;
    }
    return round_up(size, widest);
}

void array_add_numbers(const struct emitter *emitter, const uint64_t *values, size_t count,
                       struct row *row)
{
    struct buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(&text, i > 0 ? ", " : count > 1 ? "{" : "");
        emitter_add_number(emitter, &text, values[i]);
    }
    row_add(row, "%s%s", buffer_text(&text), count > 1 ? "}" : "");
    buffer_free(&text);
}

static void add_plain_record(const struct emitter *emitter, const void *source, uint32_t at,
                             struct row *row)
{
    const struct bound_array *const bound = source;
    uint64_t values[ARRAY_MAX_FIELDS] = {0};
    bound->array.get(emitter, bound->array.source, at, values);
    if (at * bound->record_size % NUMBER_BYTES_PER_LINE == 0)
        row_end(row);
    array_add_numbers(emitter, values, bound->field_count, row);
}

static void write_record_type(const struct bound_array *bound)
{
    struct template_scope *const scope = bound->emitter->scope;
    template_write(scope, "%s {", bound->object.type);
    for (size_t i = 0; i < bound->field_count; i++) {
        const struct field field = bound->array.fields[i];
        if (field.is_text)
            template_write(scope, " char %s[%u];", field.name, field.size);
        else
            template_write(scope, " uint%u_t %s;", 8 * field.size, field.name);
    }
    template_write(scope, " };\n");
}

static void write_listed(const void *context)
{
    const struct bound_array *const bound = context;
    const struct array *const array = &bound->array;
    if (is_struct(bound))
        write_record_type(bound);
    object_begin(bound->emitter, bound->object);
    object_write_list(bound->emitter,
                      array->add ? (struct list){array->count, array->add, array->source}
                                 : (struct list){array->count, add_plain_record, bound},
                      object_depth(bound->emitter));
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
            /* All eight bytes are one store. The next field overwrites the extra ones. */
            endian_store(bytes.data + bytes.len, values[i] ^ array->fields[i].mask, sizeof *values);
            bytes.len += array->fields[i].size;
        }
    }
    buffer_text(&bytes);
    blob_write(bound->emitter, bound->object, buffer_span(&bytes));
    buffer_free(&bytes);
}

static const char *packed_address(struct emitter *emitter, const struct bound_array *bound,
                                  size_t offset)
{
    return emitter_format(emitter, "phf_field(%s, %zu, $, %zu)",
                          object_address(emitter, bound->object), bound->record_size, offset);
}

static const char *read_packed(struct emitter *emitter, struct field field, const char *address)
{
    const char *code = emitter_format(
        emitter, "%s(%s, %u)", emitter->shape.small ? "phf_read" : "phf_load", address, field.size);
    if (field.mask != 0)
        code = emitter_format(emitter, "(%s ^ %u)", code, (unsigned)field.mask);
    if (field.size < sizeof(uint64_t) || field.is_signed)
        code = emitter_format(emitter, "(%s)%s", type_of(emitter, field), code);
    return code;
}

static const char *read_listed(struct emitter *emitter, const struct bound_array *bound,
                               struct field field, const char *record)
{
    const char *const lvalue =
        is_struct(bound) ? emitter_format(emitter, "%s.%s", record, field.name) : record;
    const char *const code = field.is_text ? lvalue : object_read(emitter, lvalue, field.size);
    return field.is_signed && code != lvalue
               ? emitter_format(emitter, "(%s)%s", type_of(emitter, field), code)
               : code;
}

static void bind_field(struct emitter *emitter, const struct bound_array *bound, struct field field,
                       size_t offset)
{
    static const char *const holes[] = {".", "->", "->next."};
    const char *const records[] = {
        emitter_format(emitter, "%s[$]", object_address(emitter, bound->object)), "$[0]", "$[1]"};
    const char *const addresses[] = {
        packed_address(emitter, bound, offset), emitter_format(emitter, "$ + %zu", offset),
        emitter_format(emitter, "$ + %zu", bound->record_size + offset)};
    const char *const name = bound->array.name;
    for (size_t i = 0; i < COUNT_OF(holes); i++) {
        const char *const code = bound->packed ? read_packed(emitter, field, addresses[i])
                                               : read_listed(emitter, bound, field, records[i]);
        template_code(emitter->scope,
                      emitter_format(emitter, "%s%s%s[]", name, holes[i], field.name), "%s", code);
        if (i == 0 && bound->field_count == 1)
            template_code(emitter->scope, emitter_format(emitter, "%s[]", name), "%s", code);
    }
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
                           "[]"};
}

void array_bind(struct emitter *emitter, const struct array *array)
{
    struct template_scope *const scope = emitter->scope;
    struct bound_array *const bound = emitter_keep(emitter, memory_array(1, sizeof *bound));
    *bound = (struct bound_array){
        .emitter = emitter, .array = *array, .packed = emitter->shape.packed && array->get};
    while (bound->field_count < ARRAY_MAX_FIELDS && array->fields[bound->field_count].size > 0)
        bound->field_count++;
    bound->record_size = record_size(bound);
    bound->object = object_for(emitter, bound);
    emitter_count(emitter, array->name, (uint64_t)array->count * bound->record_size);

    template_block(scope, array->name, bound->packed ? write_packed : write_listed, bound);
    template_code(scope, emitter_format(emitter, "%s.record", array->name), "%s",
                  bound->packed ? "char" : bound->object.type);
    template_code(scope, emitter_format(emitter, "%s.address[]", array->name), "%s",
                  bound->packed
                      ? packed_address(emitter, bound, 0)
                      : emitter_format(emitter, "%s + $", object_address(emitter, bound->object)));
    for (size_t i = 0, offset = 0; i < bound->field_count; offset += array->fields[i++].size)
        bind_field(emitter, bound, array->fields[i], offset);
}
