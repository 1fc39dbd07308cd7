#include "emit/packed.h"

#include <stdlib.h>

#include "emit/blob.h"
#include "fks/allocate.h"
#include "support/memory.h"

struct record_sizes packed_sizes(const struct fks_table *table)
{
    return (struct record_sizes){
        .bucket = table->layout == FKS_CLASSIC ? 20 : 8, .index = 4, .text_offset = 4};
}

/* Room for the records, and for the whole word that add_little_endian() stores at the end. */
static struct buffer room_for(size_t count, size_t size)
{
    const size_t capacity = count * size + sizeof(uint64_t);
    const struct buffer bytes = {.data = fks_allocate(capacity, 1), .capacity = capacity};
    if (!bytes.data)
        memory_exhausted();
    return bytes;
}

static inline void add_little_endian(struct buffer *bytes, uint64_t number, size_t width)
{
    char *const end = bytes->data + bytes->len;
#pragma GCC unroll 8
    for (size_t i = 0; i < sizeof number; i++)
        end[i] = (char)(number >> 8 * i);
    bytes->len += width;
}

static void write_and_free(const struct emitter *emitter, const char *name, struct buffer *bytes)
{
    buffer_text(bytes);
    blob_write(&emitter->scope, name, buffer_span(bytes));
    buffer_free(bytes);
}

/* The most frequent length among the keys that slots hold whole, or 0 if long keys outnumber them.
 */
static uint64_t common_len(const struct fks_keys *keys)
{
    uint32_t counts[FKS_MAX_SHORT_LEN + 1] = {0};
    size_t commonest = 0;
    for (uint32_t i = 0; i < keys->count; i++) {
        const size_t len = fks_key_at(keys, i).len;
        counts[len <= FKS_MAX_SHORT_LEN ? len : 0]++;
    }
    for (size_t len = 1; len <= FKS_MAX_SHORT_LEN; len++)
        commonest = counts[len] > counts[commonest] ? len : commonest;
    return commonest;
}

static void write_buckets(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_table *const table = emitter->table;
    struct buffer bytes = room_for((size_t)table->bucket_count + 1, packed_sizes(table).bucket);
    for (uint32_t i = 0; i <= table->bucket_count; i++) {
        if (table->layout == FKS_CLASSIC) {
            const bool is_bucket = i < table->bucket_count;
            add_little_endian(&bytes, is_bucket ? table->classic_level2[i].a : 0, 8);
            add_little_endian(&bytes, is_bucket ? table->classic_level2[i].b : 0, 8);
        } else {
            add_little_endian(&bytes, table->buckets[i].multiplier, 4);
        }
        add_little_endian(&bytes, table->buckets[i].first, 4);
    }
    write_and_free(emitter, "level2_buckets", &bytes);
}

/* Where each key starts in the text that write_text() writes. */
static uint32_t *text_offsets(const struct emitter *emitter)
{
    const struct fks_keys *const keys = &emitter->table->keys;
    uint32_t *const offsets = memory_array(keys->count, sizeof *offsets);
    uint32_t offset = 0;
    for (uint32_t i = 0; i < keys->count; i++) {
        if (emitter_keeps_text(&emitter->shape, emitter->table, i)) {
            offsets[i] = offset;
            offset += (uint32_t)fks_key_at(keys, i).len + 1;
        }
    }
    return offsets;
}

static void add_string_slots(const struct emitter *emitter, struct buffer *bytes)
{
    const struct fks_table *const table = emitter->table;
    const uint64_t length_mask = common_len(&table->keys);
    uint32_t *const offsets = text_offsets(emitter);
    for (uint32_t slot = 0; slot <= table->slot_count; slot++) {
        struct phf_slot stored = table->slots[slot];
        if (stored.tail != 0 && (stored.tail & UINT8_MAX) == 0)
            stored.tail |= (uint64_t)offsets[table->slot_keys[slot]] << 32;
        add_little_endian(bytes, stored.head, 8);
        add_little_endian(bytes, stored.tail ^ length_mask, 8);
    }
    free(offsets);
}

static void write_slots(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_table *const table = emitter->table;
    struct buffer bytes = room_for((size_t)table->slot_count + 1, fks_slot_size(table->keys.type));
    if (table->keys.type == FKS_STRING)
        add_string_slots(emitter, &bytes);
    else
        for (uint32_t slot = 0; slot <= table->slot_count; slot++)
            add_little_endian(&bytes, table->slots[slot].head, fks_slot_size(table->keys.type));
    write_and_free(emitter, "level2_slots", &bytes);
}

static void write_uint32_array(const struct emitter *emitter, const char *name,
                               const uint32_t *numbers, uint32_t count)
{
    struct buffer bytes = room_for(count, 4);
    for (uint32_t i = 0; i < count; i++)
        add_little_endian(&bytes, numbers[i], 4);
    write_and_free(emitter, name, &bytes);
}

static void write_indexes(const void *context)
{
    const struct emitter *const emitter = context;
    write_uint32_array(emitter, "level2_indexes", emitter->table->slot_keys,
                       emitter->table->slot_count + 1);
}

static void write_sieve(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_bloom *const sieve = &emitter->table->sieve;
    write_uint32_array(emitter, "sieve", sieve->rows, fks_bloom_row_count(sieve));
}

static void write_strings(const struct emitter *emitter, const char *name,
                          const struct string_list *list)
{
    blob_write(&emitter->scope, name, span_take(buffer_span(&list->text), list->text.len - 1));
}

static void write_text(const void *context)
{
    const struct emitter *const emitter = context;
    const struct string_list *const keys = &emitter->request->entries.keys;
    if (emitter->shape.key_function) {
        write_strings(emitter, "text", keys);
        return;
    }
    struct buffer bytes = {0};
    for (uint32_t i = 0; i < emitter->table->keys.count; i++) {
        if (emitter_keeps_text(&emitter->shape, emitter->table, i)) {
            buffer_add_span(&bytes, string_list_at(keys, i));
            buffer_add_char(&bytes, '\0');
        }
    }
    write_and_free(emitter, "text", &bytes);
}

static void write_text_starts(const void *context)
{
    const struct emitter *const emitter = context;
    write_uint32_array(emitter, "text_starts", emitter->table->keys.starts,
                       emitter->table->keys.count + 1);
}

static void write_numbers(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_table *const table = emitter->table;
    struct buffer bytes = room_for(table->keys.count, fks_slot_size(table->keys.type));
    for (uint32_t i = 0; i < table->keys.count; i++)
        add_little_endian(&bytes, table->keys.numbers[i], fks_slot_size(table->keys.type));
    write_and_free(emitter, "numbers", &bytes);
}

static void write_value_text(const void *context)
{
    const struct emitter *const emitter = context;
    write_strings(emitter, "value_text", &emitter->request->entries.values);
}

static void write_value_starts(const void *context)
{
    const struct emitter *const emitter = context;
    const struct entries *const entries = &emitter->request->entries;
    write_uint32_array(emitter, "value_starts", string_list_starts(&entries->values),
                       entries->count + 1);
}

void packed_bind(struct emitter *emitter)
{
    struct template_scope *const scope = &emitter->scope;
    template_number(scope, "common_len", common_len(&emitter->table->keys));
    template_block(scope, "buckets", write_buckets, emitter);
    template_block(scope, "sieve", write_sieve, emitter);
    template_block(scope, "slots", write_slots, emitter);
    template_block(scope, "indexes", write_indexes, emitter);
    template_block(scope, "text", write_text, emitter);
    template_block(scope, "text_starts", write_text_starts, emitter);
    template_block(scope, "numbers", write_numbers, emitter);
    template_block(scope, "value_text", write_value_text, emitter);
    template_block(scope, "value_starts", write_value_starts, emitter);
}
