#include "emit/emitter.h"

#include <stdlib.h>

#include "emit/head.h"
#include "emit/spelling/identifiers.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

enum { MAX_LABEL_LEN = 28 };

struct counted_object {
    const char *name;
    uint64_t bytes;
};

static struct template_scope *scope_for(struct writer *writer, const char *name,
                                        enum dialect dialect)
{
    struct template_scope *const scope = memory_array(1, sizeof *scope);
    char *const prefix = dialect == DIALECT_CXX ? memory_copy("", 0) : memory_format("%s_", name);
    *scope = (struct template_scope){.writer = writer,
                                     .public_prefix = prefix,
                                     .upper_prefix = identifier_in_upper_case(prefix),
                                     .private_prefix = memory_format("%sfks_", prefix),
                                     .dialect = dialect};
    return scope;
}

static bool has_overlong_strings(const struct emitter *emitter)
{
    size_t longest = emitter->table->reduction.max_len;
    if (emitter->shape.longest_text_value > longest)
        longest = emitter->shape.longest_text_value;
    /* In C++, a pool or a packed array is a single literal. */
    const bool is_cxx = emitter->shape.dialect == DIALECT_CXX;
    const struct request *const request = emitter->request;
    if (is_cxx)
        longest += request->entries.keys.text.len + request->entries.values.text.len +
                   request->conditions.values.text.len;
    return (is_cxx && emitter->shape.packed) || longest > literal_max_len(emitter->shape.dialect);
}

/* Call this only after template_find_uses(), which finds out which arrays are used. */
static struct footprint footprint_of(const struct emitter *emitter)
{
    struct footprint footprint = {0};
    struct counted_object object;
    for (size_t at = 0; at < emitter->objects.len; at += sizeof object) {
        memcpy(&object, emitter->objects.data + at, sizeof object);
        if (!template_uses(emitter->scope, object.name))
            continue;
        footprint.bytes += object.bytes;
        footprint.largest = object.bytes > footprint.largest ? object.bytes : footprint.largest;
    }
    return footprint;
}

/* Writes an #error for machines with 16-bit pointers, if an array is too large for them. The
   compiler would refuse the array anyway, but would not say what to do. */
static void write_size_check(const void *context)
{
    const struct emitter *const emitter = context;
    if (footprint_of(emitter).largest > FOOTPRINT_MAX_16_BIT_ARRAY)
        writer_format(
            emitter->writer,
            "#if defined __PTRDIFF_MAX__ && __PTRDIFF_MAX__ == %d\n"
            "#error \"an array of this table exceeds the 32,767 bytes that 16-bit pointers "
            "allow; %s\"\n#endif /* too large */\n",
            FOOTPRINT_MAX_16_BIT_ARRAY, footprint_remedy(emitter->table));
}

void emitter_open(struct emitter *emitter, struct writer *writer, const char *name,
                  const struct request *request, const struct fks_table *table)
{
    const bool progmem = request->settings.progmem;
    const struct shape shape = shape_of(request, table);
    struct template_scope *const scope = scope_for(writer, name, shape.dialect);
    *emitter = (struct emitter){
        .scope = scope, .writer = writer, .request = request, .table = table, .shape = shape};
    if (!shape.packed)
        emitter->labels =
            identifiers_for_keys(&table->keys, scope->private_prefix, MAX_LABEL_LEN, NULL, 0);

    head_bind(scope, request, name);
    template_block(scope, "size_check", write_size_check, emitter);
    template_flag(scope, "WITH_C89", shape.dialect == DIALECT_C89);
    template_flag(scope, "WITH_CXX", shape.dialect == DIALECT_CXX);
    template_flag(scope, "WITH_PROGMEM", progmem);
    template_flag(scope, "WITH_INPUT_CONSTANTS", settings_values_are_constants(&request->settings));
    template_flag(scope, "WITH_SMALL", shape.small);
    template_flag(scope, "WITH_PACKED", shape.packed);
    template_flag(scope, "WITH_STRINGS", request->settings.key_type == FKS_STRING);
    template_flag(scope, "WITH_MASKS", table->reduction.width > 0);
    template_flag(scope, "WITH_BY_SLOT", shape.by_slot);
    template_flag(scope, "WITH_EARLY_RESULT", !shape.packed && !shape.small);
    template_flag(scope, "WITH_OVERLONG_STRINGS", has_overlong_strings(emitter));
    template_code(scope, "stored_address", "%s", progmem ? "phf_address " : "const char *");
    template_code(scope, "stored_byte[]", "%s", progmem ? "phf_byte_at($)" : "*($)");
}

struct footprint emitter_finish(struct emitter *emitter, const char *file)
{
    template_find_uses(emitter->scope, file);
    if (emitter->writer)
        template_expand(emitter->scope, file);

    const struct footprint footprint = footprint_of(emitter);
    void *block = NULL;
    for (size_t at = 0; at < emitter->kept.len; at += sizeof block) {
        memcpy(&block, emitter->kept.data + at, sizeof block);
        free(block);
    }
    buffer_free(&emitter->objects);
    buffer_free(&emitter->kept);
    identifiers_free(emitter->labels);
    template_scope_free(emitter->scope);
    free(emitter->scope);
    return footprint;
}

void *emitter_keep(struct emitter *emitter, void *block)
{
    buffer_append(&emitter->kept, &block, sizeof block);
    return block;
}

const char *emitter_format(struct emitter *emitter, const char *format, ...)
{
    struct buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    return emitter_keep(emitter, buffer_text(&text));
}

const char *emitter_fill(struct emitter *emitter, const char *hole, const char *index)
{
    return emitter_keep(emitter, template_fill(emitter->scope, hole, index));
}

void emitter_record_size(struct emitter *emitter, const char *name, uint64_t bytes)
{
    const struct counted_object object = {name, bytes};
    buffer_append(&emitter->objects, &object, sizeof object);
}
