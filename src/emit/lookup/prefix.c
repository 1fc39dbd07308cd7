#include "emit/lookup/prefix.h"

#include "emit/data/array.h"
#include "support/memory.h"

enum {
    BYTE_VALUES = UINT8_MAX + 1,
    /* With so few lengths, it is quicker to try them all than to scan the text first. */
    MAX_UNSCANNED_LENGTHS = 8,
};

static void get_number(const struct emitter *emitter, const void *source, uint32_t at,
                       uint64_t *values)
{
    const uint16_t *const numbers = source;
    (void)emitter;
    values[0] = numbers[at];
}

static void add_number(const struct emitter *emitter, const void *source, uint32_t at,
                       struct list_line *line)
{
    enum { NUMBERS_PER_LINE = 16 };
    const uint16_t *const numbers = source;
    (void)emitter;
    if (at % NUMBERS_PER_LINE == 0)
        list_line_end(line);
    list_line_add(line, "%u", (unsigned)numbers[at]);
}

static const char *bind_numbers(struct emitter *emitter, const char *name, uint32_t count,
                                const uint16_t *numbers, unsigned size)
{
    const struct array array = {
        name, count, {{"number_", .size = size}}, numbers, .get = get_number, .add = add_number};
    return array_read(array_bind(emitter, &array), 0, "$");
}

void prefix_bind(struct emitter *emitter)
{
    _Static_assert(FKS_MAX_KEY_LEN <= UINT16_MAX, "`lengths` must hold any length");
    const struct fks_keys *const keys = &emitter->table->keys;
    const struct length_range range = shape_key_lengths(keys);
    const size_t longest = range.max;
    uint16_t *const lengths = emitter_keep(emitter, memory_array(longest + 1, sizeof *lengths));
    uint16_t *const inner = emitter_keep(emitter, memory_array(BYTE_VALUES / 8, sizeof *inner));
    for (uint32_t i = 0; i < keys->count; i++) {
        const struct fks_key key = fks_key_at(keys, i);
        lengths[key.len] = (uint16_t)key.len;
        for (size_t at = 0; at + 1 < key.len; at++) {
            const unsigned byte = key.bytes[at];
            const unsigned other = keys->ignore_case && is_letter((char)byte) ? byte ^ 0x20 : byte;
            inner[byte / 8] |= (uint16_t)(1U << byte % 8);
            inner[other / 8] |= (uint16_t)(1U << other % 8);
        }
    }
    size_t length_count = range.min == 0;
    for (size_t len = 1; len <= longest; len++) {
        length_count += lengths[len] > 0;
        lengths[len] = lengths[len] > 0 ? lengths[len] : lengths[len - 1];
    }
    const bool has_every_length = length_count == longest - range.min + 1;
    const char *const from_array =
        bind_numbers(emitter, "lengths", (uint32_t)longest + 1, lengths, uint_size_for(longest));
    template_flag(emitter->scope, "WITH_MANY_LENGTHS", length_count > MAX_UNSCANNED_LENGTHS);
    template_code(emitter->scope, "length_up_to[]", "%s", has_every_length ? "$" : from_array);
    template_code(emitter->scope, "inner_bits[]", "%s",
                  bind_numbers(emitter, "inner_bytes", BYTE_VALUES / 8, inner, 1));
}
