#include "emit/shape.h"

enum { MAX_WASTE_FACTOR = 4, CHEAP_BYTES = 512 };

static enum dialect dialect_of(const struct settings *settings)
{
    if (settings->format == FORMAT_GPERF)
        return DIALECT_C89;
    if (settings->language == LANGUAGE_CXX)
        return DIALECT_CXX;
    return settings->no_std_includes ? DIALECT_BARE_C99 : DIALECT_C99;
}

/* Whether it wastes little enough space to make every row wide enough for the longest string. */
static bool suits_rows(const struct string_list *strings, uint64_t count, size_t longest)
{
    return count * (longest + 1) <= (uint64_t)MAX_WASTE_FACTOR * strings->text.len + CHEAP_BYTES;
}

static size_t key_room(struct shape shape, const struct entries *entries,
                       const struct fks_reduction *reduction)
{
    const uint64_t count = entries->count;
    const size_t whole = reduction->max_len + 1;
    if (shape.small) {
        const size_t text = entries->keys.text.len;
        const uint64_t rows = count * (whole + !fks_has_one_length(reduction));
        const bool is_smaller = rows <= text + (count + 1) * uint_size_for(text);
        return !shape.packed && reduction->max_len <= UINT8_MAX && is_smaller ? whole : 0;
    }
    if (reduction->width > 0)
        return reduction->width + 1;
    if (reduction->long_count > 0 &&
        (shape.packed || !suits_rows(&entries->keys, count, reduction->max_len)))
        return reduction->padding.size;
    return whole > reduction->padding.size ? whole : reduction->padding.size;
}

static size_t longest_of(const struct string_list *strings, size_t longest)
{
    for (uint32_t i = 0; i < string_list_count(strings); i++)
        if (string_list_at(strings, i).len > longest)
            longest = string_list_at(strings, i).len;
    return longest;
}

struct shape shape_of(const struct request *request, const struct fks_table *table)
{
    const struct settings *const settings = &request->settings;
    const char *const fallback = settings->default_value;
    struct shape shape = {
        .dialect = dialect_of(settings),
        .small = table->tune == FKS_TUNE_SIZE,
        .packed = table->keys.count > FKS_SMALL_SET,
        .needs_index = !settings->contains_only,
        .has_default = fallback != NULL,
        .has_conditions = request->conditions.count > 0,
    };
    shape.by_slot = shape.packed && !shape.small;
    shape.has_stages = settings->with_batch && table->form == FKS_TIGHT &&
                       table->keys.type == FKS_STRING && table->keys.count > FKS_MAX_CACHED_KEYS &&
                       !shape.has_conditions;
    shape.text_values = shape.needs_index && settings_has_text_values(settings);
    shape.c_values = shape.needs_index && settings->value_type && !shape.text_values;
    if (shape.text_values)
        shape.longest_text_value = longest_of(shape.has_conditions ? &request->conditions.values
                                                                   : &request->entries.values,
                                              fallback ? strlen(fallback) : 0);
    if (table->keys.type == FKS_STRING)
        shape.key_room = key_room(shape, &request->entries, &table->reduction);
    return shape;
}

struct length_range shape_key_lengths(const struct fks_keys *keys)
{
    struct length_range range = {keys->count > 0 ? SIZE_MAX : 0, 0};
    for (uint32_t i = 0; i < keys->count; i++) {
        const size_t len = fks_key_at(keys, i).len;
        range.min = len < range.min ? len : range.min;
        range.max = len > range.max ? len : range.max;
    }
    return range;
}

unsigned uint_size_for(uint64_t largest)
{
    return largest <= UINT8_MAX ? 1 : largest <= UINT16_MAX ? 2 : largest <= UINT32_MAX ? 4 : 8;
}
