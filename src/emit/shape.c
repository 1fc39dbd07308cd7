#include "emit/shape.h"

static enum dialect dialect_of(const struct settings *settings)
{
    if (settings->format == FORMAT_GPERF)
        return DIALECT_C89;
    if (settings->language == LANGUAGE_CXX)
        return DIALECT_CXX;
    return settings->no_std_includes ? DIALECT_BARE_C99 : DIALECT_C99;
}

struct shape shape_of(const struct request *request, const struct fks_table *table)
{
    const struct settings *const settings = &request->settings;
    struct shape shape = {
        .dialect = dialect_of(settings),
        .small = table->tune == FKS_TUNE_SIZE,
        .packed = table->keys.count > FKS_SMALL_SET,
        .index = !settings->contains_only,
    };
    shape.by_slot = shape.packed && !shape.small;
    shape.key_function = shape.index && settings->format != FORMAT_GPERF;
    shape.text_values = shape.index && settings_has_text_values(settings);
    shape.c_values = shape.index && settings->value_type && !shape.text_values;
    shape.has_default = settings->default_value != NULL;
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

unsigned shape_width(uint64_t largest)
{
    return largest <= UINT8_MAX ? 1 : largest <= UINT16_MAX ? 2 : largest <= UINT32_MAX ? 4 : 8;
}
