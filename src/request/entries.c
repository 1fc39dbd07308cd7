#include "request/entries.h"

#include "request/integer.h"
#include "syntax/string_literal.h"

static const void *array_of(const struct buffer *buffer)
{
    return buffer->data;
}

static void finish_key(struct entries *entries, struct place place)
{
    buffer_append(&entries->places, &place, sizeof place);
    entries->count++;
}

bool entries_skip_empty(struct entries *entries, const struct settings *settings)
{
    entries->left_out.empty += settings->skip_empty;
    return settings->skip_empty;
}

void entries_advise_skip(struct place place)
{
    diag_note(place, "--skip-empty leaves out every row in which the key, the value or any chosen "
                     "field is empty, even a :text field");
}

static enum integer_base base_of(const struct settings *settings, const struct columns *columns,
                                 size_t role)
{
    const bool is_marked = columns && columns->chosen[role].base != INTEGER_ANY_BASE;
    return is_marked ? columns->chosen[role].base : settings_base(settings);
}

bool entries_exclude(struct entries *entries, const struct settings *settings,
                     const struct columns *columns, struct span *key, struct place place)
{
    const bool is_excluded = key_filter_is_needed(settings) &&
                             !key_filter_apply(&entries->filter, settings,
                                               base_of(settings, columns, KEY_COLUMN), key, place);
    entries->left_out.excluded += is_excluded;
    return is_excluded;
}

static void add_key(struct entries *entries, const struct settings *settings,
                    const struct columns *columns, struct span text, struct place place)
{
    entries->is_dropping = entries_exclude(entries, settings, columns, &text, place) ||
                           (text.len == 0 && entries_skip_empty(entries, settings));
    if (entries->is_dropping)
        return;
    if (entries->count == FKS_MAX_KEYS) {
        diag_fatal(place, "too many keys: the limit is 20,000,000");
    } else if (settings->key_type != FKS_STRING) {
        uint64_t number = 0;
        const char *const problem = integer_parse_in(base_of(settings, columns, KEY_COLUMN), text,
                                                     settings->key_type, &number);
        if (problem) {
            diag_error(place, "%s %s", diag_quote(text).text, problem);
            if (text.len == 0)
                entries_advise_skip(place);
            return;
        }
        buffer_append(&entries->numbers, &number, sizeof number);
        finish_key(entries, place);
    } else if (text.len > FKS_MAX_KEY_LEN) {
        diag_error(place, "key of %zu bytes is too long: the limit is 65,535", text.len);
    } else {
        string_list_add(&entries->keys, text);
        finish_key(entries, place);
    }
}

void entries_add_key(struct entries *entries, const struct settings *settings, struct span text,
                     struct place place)
{
    add_key(entries, settings, NULL, text, place);
}

void entries_add_unchecked_value(struct entries *entries, struct span text, uint32_t line)
{
    if (entries->is_dropping)
        return;
    /* The values can be larger than the input, because each key of a JSON array gets its own copy
       of the value. */
    if (entries->values.text.len + text.len >= MAX_VALUE_BYTES) {
        diag_fatal((struct place){line, 1}, "the values are too large: the limit is 1 GiB in all");
        return;
    }
    string_list_add(&entries->values, text);
    buffer_append(&entries->value_lines, &line, sizeof line);
}

/* Removes the latest key. After an error that key may never have been added, so another key is
   removed. That does no harm, because the entries are not used after an error. */
static void take_back_key(struct entries *entries)
{
    entries->is_dropping = true;
    if (entries->count == 0)
        return;
    entries->count--;
    entries->places.len -= sizeof(struct place);
    if (entries->numbers.len > 0)
        entries->numbers.len -= sizeof(uint64_t);
    else
        string_list_remove_last(&entries->keys);
}

/* The number is written in decimal, because in C -0x80000000 is a positive number. */
static void add_bare_number(struct buffer *value, struct span text, enum integer_base base,
                            struct place place)
{
    const enum fks_key_type type = span_starts(text, "-") ? FKS_INT64 : FKS_UINT64;
    uint64_t number = 0;
    const char *const problem = integer_parse_in(base, text, type, &number);
    if (problem)
        diag_error(place, "value %s %s", diag_quote(text).text, problem);
    else if (type == FKS_INT64 && number == (uint64_t)INT64_MAX + 1)
        buffer_format(value, "%s - 1", integer_format(number + 1, type).text);
    else
        buffer_format(value, "%s%s", integer_format(number, type).text,
                      type == FKS_UINT64 && number > INT64_MAX ? "u" : "");
}

/* Adds field `role` to the value, and stores the value after its last field. */
static void add_to_value(struct entries *entries, const struct settings *settings,
                         const struct columns *columns, size_t role, struct span text,
                         struct place place)
{
    const size_t count = columns ? columns->count : VALUE_COLUMN + 1;
    const bool is_text = columns && columns->chosen[role].is_text;
    const bool holds_text = settings_has_text_values(settings);
    const bool is_field = count > VALUE_COLUMN + 1;
    const enum integer_base base = base_of(settings, columns, role);
    struct buffer *const value = &entries->value;
    text = is_text || holds_text ? text : span_trim(text);
    if (!entries->is_dropping && text.len == 0 && entries_skip_empty(entries, settings))
        take_back_key(entries);
    if (entries->is_dropping)
        return;

    if (holds_text) {
        entries_add_unchecked_value(entries, text, place.line);
        return;
    }
    if (role == VALUE_COLUMN) {
        value->len = 0;
        entries->value_line = place.line;
    }
    if (is_field)
        buffer_add_text(value, role == VALUE_COLUMN ? "{" : ", ");
    const bool is_number = base != INTEGER_ANY_BASE && integer_is_bare(text, base);
    if (!is_text && base == INTEGER_HEXADECIMAL && (!columns || columns->chosen[role].base != base))
        base_doubts_take(&entries->base_doubts, role, text, is_number, place);
    if (is_text) {
        string_literal_add(value, text, LITERAL_THREE_DIGITS);
    } else if (is_number) {
        add_bare_number(value, text, base, place);
    } else {
        value_check(&entries->doubts, settings, text, is_field, place);
        if (text.len == 0)
            entries_advise_skip(place);
        buffer_add_span(value, text);
    }
    if (role + 1 < count)
        return;
    buffer_add_text(value, is_field ? "}" : "");
    entries_add_unchecked_value(entries, buffer_span(value), entries->value_line);
}

void entries_add_value(struct entries *entries, const struct settings *settings, struct span text,
                       struct place place)
{
    add_to_value(entries, settings, NULL, VALUE_COLUMN, text, place);
}

void entries_add_field(struct entries *entries, const struct settings *settings,
                       const struct columns *columns, size_t role, struct span text,
                       struct place place)
{
    if (role == KEY_COLUMN)
        add_key(entries, settings, columns, text, place);
    else
        add_to_value(entries, settings, columns, role, text, place);
}

void entries_report(const struct entries *entries, const struct settings *settings)
{
    key_filter_report(&entries->filter, settings);
    base_doubts_report(&entries->base_doubts, settings);
}

struct fks_keys entries_keys(const struct entries *entries, const struct settings *settings)
{
    return (struct fks_keys){.type = settings->key_type,
                             .ignore_case = settings->ignore_case,
                             .count = entries->count,
                             .text = array_of(&entries->keys.text),
                             .starts = string_list_starts(&entries->keys),
                             .numbers = array_of(&entries->numbers)};
}

struct place entries_place(const struct entries *entries, uint32_t index)
{
    const struct place *const places = array_of(&entries->places);
    return places[index];
}

uint32_t entries_value_line(const struct entries *entries, uint32_t index)
{
    const uint32_t *const lines = array_of(&entries->value_lines);
    return lines[index];
}

void entries_copy(struct entries *to, const struct entries *from, uint32_t index)
{
    const uint64_t *const numbers = array_of(&from->numbers);
    if (numbers)
        buffer_append(&to->numbers, &numbers[index], sizeof *numbers);
    else
        string_list_add(&to->keys, string_list_at(&from->keys, index));
    finish_key(to, entries_place(from, index));
    if (from->value_lines.len > 0)
        entries_add_unchecked_value(to, string_list_at(&from->values, index),
                                    entries_value_line(from, index));
}

void entries_free(struct entries *entries)
{
    string_list_free(&entries->keys);
    buffer_free(&entries->numbers);
    buffer_free(&entries->places);
    string_list_free(&entries->values);
    buffer_free(&entries->value_lines);
    buffer_free(&entries->value);
    key_filter_free(&entries->filter);
    entries->count = 0;
}
