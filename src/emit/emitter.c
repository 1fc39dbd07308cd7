#include "emit/emitter.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emit/head.h"
#include "emit/identifiers.h"
#include "emit/listed.h"
#include "emit/literal.h"
#include "emit/packed.h"
#include "emit/parameters.h"
#include "fks/build.h"
#include "support/memory.h"
#include "support/path.h"

enum {
    /* The listed form needs each string to be one literal, and counts slots in enumerators. */
    C89_MAX_LITERAL = 509,
    C99_MAX_LITERAL = 4095,
    MAX_LISTED_SLOTS = INT16_MAX,
    MAX_LABEL_LEN = 28,
};

struct length_range emitter_key_lengths(const struct fks_keys *keys)
{
    struct length_range range = {keys->count > 0 ? SIZE_MAX : 0, 0};
    for (uint32_t i = 0; i < keys->count; i++) {
        const size_t len = fks_key_at(keys, i).len;
        range.min = len < range.min ? len : range.min;
        range.max = len > range.max ? len : range.max;
    }
    return range;
}

static bool has_overlong_value(const struct entries *entries)
{
    for (uint32_t i = 0; i < entries->count; i++)
        if (string_list_at(&entries->values, i).len > C99_MAX_LITERAL)
            return true;
    return false;
}

struct shape emitter_shape(const struct request *request, const struct fks_table *table)
{
    const struct settings *const settings = &request->settings;
    const bool for_gperf = settings->format == FORMAT_GPERF;
    struct shape shape = {.index = !settings->contains_only};
    shape.key_function = shape.index && !for_gperf;
    shape.text = table->reduction.long_method != FKS_UNUSED ||
                 (shape.key_function && settings->key_type == FKS_STRING);
    shape.text_values = shape.index && settings_has_text_values(settings);
    shape.c_values = shape.index && settings->value_type && !shape.text_values;
    shape.packed = table->keys.count > FKS_SMALL_SET || table->slot_count > MAX_LISTED_SLOTS ||
                   table->reduction.max_len > (for_gperf ? C89_MAX_LITERAL : C99_MAX_LITERAL) ||
                   (shape.text_values && has_overlong_value(&request->entries));
    return shape;
}

bool emitter_keeps_text(const struct shape *shape, const struct fks_table *table, uint32_t index)
{
    return (shape->packed ? shape->key_function : shape->index) ||
           fks_key_at(&table->keys, index).len > FKS_MAX_SHORT_LEN;
}

uint64_t emitter_table_bytes(const struct request *request, const struct fks_table *table)
{
    const struct fks_keys *const keys = &table->keys;
    if (keys->count == 0)
        return 0;
    const struct shape shape = emitter_shape(request, table);
    const struct record_sizes sizes = shape.packed ? packed_sizes(table) : listed_sizes(table);
    const uint64_t slots = (uint64_t)table->slot_count + (table->layout != FKS_FLAT);
    const uint64_t slot_size = fks_slot_size(keys->type);

    uint64_t bytes = table->filter.row_count * sizeof *table->filter.rows;
    if (table->layout != FKS_FLAT)
        bytes += ((uint64_t)table->bucket_count + 1) * sizes.bucket;
    bytes += slots * slot_size;
    bytes += fks_bloom_row_count(&table->sieve) * sizeof *table->sieve.rows;
    if (shape.index)
        bytes += slots * sizes.index;
    if (shape.key_function)
        bytes += keys->type == FKS_STRING ? ((uint64_t)keys->count + 1) * sizes.text_offset
                                          : keys->count * slot_size;
    for (uint32_t i = 0; shape.text && i < keys->count; i++)
        bytes += emitter_keeps_text(&shape, table, i) ? fks_key_at(keys, i).len + 1 : 0;
    return bytes;
}

void emitter_open(struct emitter *emitter, struct writer *writer, const char *name,
                  const struct request *request, const struct fks_table *table)
{
    *emitter = (struct emitter){
        .scope = {.writer = writer,
                  .public_prefix = memory_format("%s_", name),
                  .upper_prefix = memory_format("%s_", name),
                  .private_prefix = memory_format("%s_fks_", name),
                  .c89 = request->settings.format == FORMAT_GPERF},
        .request = request,
        .table = table,
        .shape = emitter_shape(request, table),
    };
    struct template_scope *const scope = &emitter->scope;
    for (char *c = scope->upper_prefix; *c; c++)
        *c = to_upper(*c);

    head_bind(scope, request, name);

    const struct shape shape = emitter->shape;
    template_flag(scope, "C89", scope->c89);
    template_flag(scope, "PACKED", shape.packed);
    template_flag(scope, "INDEX", shape.index);
    template_flag(scope, "KEY_FUNCTION", shape.key_function);
    template_flag(scope, "TEXT", shape.text);
    template_flag(scope, "TEXT_VALUES", shape.text_values);
    template_flag(scope, "C_VALUES", shape.c_values);

    parameters_bind(emitter);
    if (shape.packed) {
        packed_bind(emitter);
    } else if (table->keys.count > 0) {
        emitter->labels = identifiers_for_keys(&table->keys, scope->private_prefix, MAX_LABEL_LEN);
        listed_bind(emitter);
    }
}

void emitter_close(struct emitter *emitter)
{
    template_scope_free(&emitter->scope);
    identifiers_free(emitter->labels);
}

char *emitter_word(const struct emitter *emitter, uint64_t word)
{
    if (!emitter->scope.c89)
        return memory_format("0x%016" PRIx64 "u", word);
    return memory_format("%su64(0x%08" PRIx64 "u, 0x%08" PRIx64 "u)", emitter->scope.private_prefix,
                         word >> 32, word & UINT32_MAX);
}

void emitter_write_word(const struct emitter *emitter, uint64_t word, const char *after)
{
    char *const text = emitter_word(emitter, word);
    writer_format(emitter->scope.writer, "%s%s", text, after);
    free(text);
}
