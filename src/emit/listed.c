#include "emit/listed.h"

#include <inttypes.h>

#include "emit/literal.h"
#include "emit/row.h"

enum { LITERAL_WIDTH = 60, FLAT_SLOTS_PER_LINE = 8 };

struct record_sizes listed_sizes(const struct fks_table *table)
{
    const struct fks_keys *const keys = &table->keys;
    const bool wide_text = keys->type == FKS_STRING && keys->starts[keys->count] > UINT16_MAX;
    return (struct record_sizes){.bucket = table->layout == FKS_CLASSIC ? 24 : 4,
                                 .index = keys->count > UINT8_MAX + 1 ? 2 : 1,
                                 .text_offset = wide_text ? 4 : 2};
}

static void write_string_item(const struct emitter *emitter, uint32_t index, struct span text)
{
    struct writer *const writer = emitter->scope.writer;
    writer_format(writer, "    X(%s%s, ", emitter->scope.private_prefix, emitter->labels[index]);
    literal_write_wrapped(writer, text, LITERAL_WIDTH, " \\\n        ");
    writer_text(writer, ") \\\n");
}

static void write_key_list(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_keys *const keys = &emitter->table->keys;
    for (uint32_t i = 0; i < keys->count; i++) {
        if (keys->type != FKS_STRING)
            writer_format(emitter->scope.writer, "    X(%s%s, %s) \\\n",
                          emitter->scope.private_prefix, emitter->labels[i],
                          literal_integer(keys->numbers[i], keys->type).text);
        else if (emitter_keeps_text(&emitter->shape, emitter->table, i))
            write_string_item(emitter, i, string_list_at(&emitter->request->entries.keys, i));
    }
}

static void write_value_list(const void *context)
{
    const struct emitter *const emitter = context;
    const struct entries *const entries = &emitter->request->entries;
    for (uint32_t i = 0; i < entries->count; i++)
        write_string_item(emitter, i, string_list_at(&entries->values, i));
}

static void write_sieve(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_bloom *const sieve = &emitter->table->sieve;
    row_write_bit_set(emitter->scope.writer, sieve->rows, fks_bloom_row_count(sieve));
}

static void write_bucket_starts(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_table *const table = emitter->table;
    const char *const prefix = emitter->scope.private_prefix;
    for (uint32_t i = 0; i < table->bucket_count; i++)
        writer_format(emitter->scope.writer,
                      "    %sb%" PRIu32 " = %sb%" PRIu32 " + %" PRIu32 "%s\n", prefix, i + 1,
                      prefix, i, table->buckets[i + 1].first - table->buckets[i].first,
                      i + 1 < table->bucket_count ? "," : "");
}

static void write_buckets(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_table *const table = emitter->table;
    struct writer *const writer = emitter->scope.writer;
    for (uint32_t i = 0; i <= table->bucket_count; i++) {
        writer_text(writer, "    {");
        if (table->layout == FKS_COMPACT) {
            writer_format(writer, "0x%04" PRIx32 ", ", table->buckets[i].multiplier);
        } else if (i < table->bucket_count && table->classic_level2[i].a != 0) {
            emitter_write_word(emitter, table->classic_level2[i].a, ", ");
            emitter_write_word(emitter, table->classic_level2[i].b, ", ");
        } else {
            writer_text(writer, "0, 0, ");
        }
        writer_format(writer, "%sb%" PRIu32 "},\n", emitter->scope.private_prefix, i);
    }
}

typedef void slot_writer(const struct emitter *emitter, struct row *row, uint32_t slot);

/* Starts a new line at each bucket, so that a change to one leaves the lines of the others. */
static void write_by_bucket(const struct emitter *emitter, slot_writer *write_slot)
{
    const struct fks_table *const table = emitter->table;
    const bool flat = table->layout == FKS_FLAT;
    struct row row = {.writer = emitter->scope.writer};
    uint32_t bucket = 0;
    for (uint32_t slot = 0; slot < table->slot_count + !flat; slot++) {
        for (; bucket <= table->bucket_count && table->buckets[bucket].first == slot; bucket++)
            row_end(&row);
        if (flat && slot % FLAT_SLOTS_PER_LINE == 0)
            row_end(&row);
        write_slot(emitter, &row, slot);
    }
    row_end(&row);
}

static void write_slot(const struct emitter *emitter, struct row *row, uint32_t slot)
{
    const struct fks_table *const table = emitter->table;
    const struct phf_slot stored = table->slots[slot];
    const uint32_t index = table->slot_keys[slot];
    if (table->keys.type != FKS_STRING) {
        row_add(row, "%s", literal_integer(stored.head, table->keys.type).text);
        return;
    }
    if (index == FKS_NO_KEY) {
        row_add(row, "{0, 0}");
        return;
    }

    const struct span key = string_list_at(&emitter->request->entries.keys, index);
    const char *const prefix = emitter->scope.private_prefix;
    row_end(row);
    writer_text(row->writer, "    {");
    emitter_write_word(emitter, stored.head, ", ");
    if (key.len > FKS_MAX_SHORT_LEN) {
        writer_format(row->writer, "%slong(%s%s)},\n", prefix, prefix, emitter->labels[index]);
    } else {
        emitter_write_word(emitter, stored.tail, "}, ");
        literal_write_key_comment(row->writer, key);
        writer_text(row->writer, "\n");
    }
}

static void write_index(const struct emitter *emitter, struct row *row, uint32_t slot)
{
    const uint32_t index = emitter->table->slot_keys[slot];
    if (index == FKS_NO_KEY)
        row_add(row, "0");
    else
        row_add(row, "%s%s", emitter->scope.private_prefix, emitter->labels[index]);
}

static void write_slots(const void *context)
{
    write_by_bucket(context, write_slot);
}

static void write_indexes(const void *context)
{
    write_by_bucket(context, write_index);
}

void listed_bind(struct emitter *emitter)
{
    struct template_scope *const scope = &emitter->scope;
    const struct record_sizes sizes = listed_sizes(emitter->table);
    template_code(scope, "index_type", sizes.index == 1 ? "uint8_t" : "uint16_t");
    template_code(scope, "text_offset_type", sizes.text_offset == 2 ? "uint16_t" : "uint32_t");
    template_block(scope, "key_list", write_key_list, emitter);
    template_block(scope, "value_list", write_value_list, emitter);
    template_block(scope, "sieve", write_sieve, emitter);
    template_block(scope, "bucket_starts", write_bucket_starts, emitter);
    template_block(scope, "buckets", write_buckets, emitter);
    template_block(scope, "slots", write_slots, emitter);
    template_block(scope, "indexes", write_indexes, emitter);
}
