#include "request/key_filter.h"

static bool is_same_key(struct span left, struct span right, const struct settings *settings)
{
    if (settings->key_type != FKS_STRING) {
        const enum integer_base base = settings_base(settings);
        uint64_t numbers[2] = {0};
        if (!integer_parse_in(base, left, settings->key_type, &numbers[0]) &&
            !integer_parse_in(base, right, settings->key_type, &numbers[1]))
            return numbers[0] == numbers[1];
    }
    if (!settings->ignore_case || left.len != right.len)
        return span_equals(left, right);
    for (size_t i = 0; i < left.len; i++)
        if (to_upper(left.data[i]) != to_upper(right.data[i]))
            return false;
    return true;
}

bool key_filter_apply(struct key_filter *filter, const struct settings *settings, struct span *key,
                      struct place place)
{
    const bool has_prefix = settings->strip_prefix && span_starts(*key, settings->strip_prefix);
    const size_t len = key->len;
    if (has_prefix)
        *key = span_drop(*key, strlen(settings->strip_prefix));
    filter->has_stripped |= has_prefix;

    bool is_kept = true;
    struct span excluded = buffer_span(&settings->excluded);
    for (size_t i = 0; excluded.len > 0; i++) {
        if (filter->has_matched.len == i)
            buffer_add_char(&filter->has_matched, false);
        if (is_same_key(*key, span_next_line(&excluded), settings)) {
            filter->has_matched.data[i] = true;
            is_kept = false;
        }
    }
    if (is_kept && len > 0 && key->len == 0 && !settings->skip_empty)
        diag_warning(place, "--strip-prefix leaves nothing of this key; --exclude= leaves it out");
    return is_kept;
}

void key_filter_report(const struct key_filter *filter, const struct settings *settings)
{
    if (settings->strip_prefix && !filter->has_stripped)
        diag_warning(WHOLE_FILE, "no key starts with %s, which --strip-prefix names",
                     diag_quote(span_of(settings->strip_prefix)).text);
    struct span excluded = buffer_span(&settings->excluded);
    for (size_t i = 0; i < filter->has_matched.len; i++) {
        const struct span key = span_next_line(&excluded);
        if (!filter->has_matched.data[i])
            diag_warning(WHOLE_FILE, "there is no key %s for --exclude to leave out%s",
                         diag_quote(key).text,
                         settings->strip_prefix ? "; give it as it is after --strip-prefix" : "");
    }
}

void key_filter_free(struct key_filter *filter)
{
    buffer_free(&filter->has_matched);
}
