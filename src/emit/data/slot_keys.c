/* The row of a short string is its padded text. The row of a long string has 8 bytes for its hash,
   4 for the offset of its text in the pool, and 4 for its length ORed with LONG_TAG. */
#include "emit/data/slot_keys.h"

#include <assert.h>

#include "emit/data/keys.h"
#include "support/endian.h"
#include "support/memory.h"

/* This marks the row of a long key. In a short key's row, the same byte counts the padding, and is
   at most 15. */
#define LONG_TAG UINT32_C(0xff000000)
_Static_assert((LONG_TAG & FKS_MAX_KEY_LEN) == 0, "a length must not reach the tag");

/* The loop over the slots prefetches keys this far ahead, so that its cache misses overlap. */
enum { SLOT_LOOKAHEAD = 16 };

static void get_slot_number(const struct emitter *emitter, const void *source, uint32_t at,
                            uint64_t *values)
{
    (void)source;
    values[0] = emitter->table->keys.numbers[fks_table_key_in(emitter->table, at)];
}

static void bind_integers(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const struct array rows = {"keys",
                               table->slot_count + 1,
                               {keys_number_field(table->keys.type)},
                               .get = get_slot_number};
    template_code(emitter->scope, "row_number[]", "%s",
                  array_read(array_bind(emitter, &rows), 0, "$"));
    template_code(emitter->scope, "key_number[]", "%s", keys_bind_numbers(emitter, "numbers"));
}

/* Returns `len` bytes, at most 8, from `offset` in the text of all the keys. It does not branch on
   `len`, which would be mispredicted. */
static uint64_t word_at(const struct fks_keys *keys, size_t offset, size_t len)
{
    const size_t size = keys->starts[keys->count];
    char last[sizeof(uint64_t)] = {0};
    const char *text = (const char *)keys->text + offset;
    if (size - offset < sizeof last)
        text = memcpy(last, text, size - offset);
    return endian_load(text, sizeof last) & ~(UINT64_MAX << 4 * len << 4 * len);
}

/* `source` has the start of each long key in the pool. */
static void get_text(const struct emitter *emitter, const void *source, uint32_t at,
                     uint64_t *values)
{
    const struct fks_table *const table = emitter->table;
    const struct fks_keys *const keys = &table->keys;
    const struct fks_padding padding = table->reduction.padding;
    if (at + 2 * SLOT_LOOKAHEAD <= table->slot_count) {
        PREFETCH(&keys->starts[fks_table_key_in(table, at + 2 * SLOT_LOOKAHEAD)]);
        PREFETCH(fks_key_at(keys, fks_table_key_in(table, at + SLOT_LOOKAHEAD)).bytes);
    }
    const uint32_t index = fks_table_key_in(table, at);
    const size_t len = fks_key_at(keys, index).len;
    if (len > FKS_MAX_SHORT_LEN) {
        assert(table->hashes && padding.is_tagged && padding.size == 2 * sizeof *values);
        values[0] = table->hashes[index];
        values[1] = ((const uint32_t *)source)[index] | (uint64_t)(LONG_TAG | len) << 32;
        return;
    }
    const size_t head_len = len < sizeof *values ? len : sizeof *values;
    values[0] = word_at(keys, keys->starts[index], head_len);
    values[1] = word_at(keys, keys->starts[index] + head_len, len - head_len);
    if (padding.is_tagged)
        values[(padding.size - 1) / 8] |= (uint64_t)(padding.size - 1 - len)
                                          << 8 * ((padding.size - 1) % 8);
}

static const uint32_t *bind_long_keys(struct emitter *emitter)
{
    const struct bound_pool *const pool = keys_bind_long(emitter);
    const uint32_t *const starts = string_list_starts(pool->pool.strings);
    template_code(emitter->scope, "long_tag", "%#lxu", (unsigned long)LONG_TAG);
    template_code(emitter->scope, "hash_in_row[]", "phf_load($, 8)");
    template_code(emitter->scope, "text_in_row[]", "%s + (size_t)phf_load($ + 8, 4)", pool->base);
    template_code(emitter->scope, "tag_and_len_in_row[]", "phf_load($ + 12, 4)");
    if (!pool->pool.owners)
        return starts;
    uint32_t *const by_key =
        emitter_keep(emitter, memory_array(emitter->table->keys.count, sizeof *by_key));
    for (uint32_t i = 0; i < pool->count; i++)
        by_key[pool->pool.owners[i]] = starts[i];
    return by_key;
}

static void get_key_slot(const struct emitter *emitter, const void *source, uint32_t at,
                         uint64_t *values)
{
    (void)emitter;
    values[0] = ((const uint32_t *)source)[at];
}

/* Only NAME_key needs this array, to go from an index to a slot. */
static void bind_key_slots(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    uint32_t *const slots = emitter_keep(emitter, memory_array(table->keys.count, sizeof *slots));
    for (uint32_t slot = 0; slot < table->slot_count; slot++)
        if (table->slot_keys[slot] != FKS_NO_KEY)
            slots[table->slot_keys[slot]] = slot;
    const struct array array = {"key_slots",
                                table->keys.count,
                                {{"slot_", .size = uint_size_for(table->slot_count)}},
                                slots,
                                .get = get_key_slot};
    template_code(emitter->scope, "key_slot[]", "%s",
                  array_read(array_bind(emitter, &array), 0, "$"));
}

static void bind_slot_strings(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const size_t room = emitter->shape.key_room;
    const size_t head = room < sizeof(uint64_t) ? room : sizeof(uint64_t);
    const struct array rows = {
        "keys",
        table->slot_count + 1,
        {{"head_", .size = head}, {room > head ? "tail_" : NULL, .size = room - head}},
        table->reduction.long_count > 0 ? bind_long_keys(emitter) : NULL,
        .get = get_text};
    template_code(emitter->scope, "row_text[]", "%s",
                  array_address(array_bind(emitter, &rows), "$"));
    if (emitter->shape.needs_index && emitter->shape.dialect != DIALECT_C89)
        bind_key_slots(emitter);
}

void slot_keys_bind(struct emitter *emitter)
{
    if (emitter->table->keys.type == FKS_STRING)
        bind_slot_strings(emitter);
    else
        bind_integers(emitter);
}
