#include "request/entries.h"

#include "request/initializer.h"
#include "request/integer.h"

static const void *array_of(const struct buffer *buffer)
{
    return buffer->data;
}

static void add_uint32(struct buffer *buffer, size_t value)
{
    const uint32_t narrow = (uint32_t)value;
    buffer_append(buffer, &narrow, sizeof narrow);
}

void string_list_add(struct string_list *list, struct span text)
{
    if (list->starts.len == 0)
        add_uint32(&list->starts, 0);
    buffer_add_span(&list->text, text);
    buffer_add_char(&list->text, '\0');
    add_uint32(&list->starts, list->text.len);
}

const uint32_t *string_list_starts(const struct string_list *list)
{
    return array_of(&list->starts);
}

struct span string_list_at(const struct string_list *list, uint32_t index)
{
    const uint32_t *const start = &string_list_starts(list)[index];
    return (struct span){list->text.data + start[0], start[1] - start[0] - 1};
}

static void finish_key(struct entries *entries, struct place place)
{
    buffer_append(&entries->places, &place, sizeof place);
    entries->count++;
}

void entries_add_key(struct entries *entries, const struct settings *settings, struct span text,
                     struct place place)
{
    if (entries->count == FKS_MAX_KEYS) {
        diag_fatal(place, "too many keys: the limit is 20,000,000");
    } else if (settings->key_type != FKS_STRING) {
        uint64_t number = 0;
        const char *const problem = integer_parse(text, settings->key_type, &number);
        if (problem) {
            diag_error(place, "%s %s", diag_quote(text).text, problem);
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

void entries_add_unchecked_value(struct entries *entries, struct span text, uint32_t line)
{
    string_list_add(&entries->values, text);
    add_uint32(&entries->value_lines, line);
}

/* Such values come by the column, so each warning is given once. */
static void check_initializer(struct entries *entries, const struct settings *settings,
                              struct span text, struct place place)
{
    const char *const problem = initializer_problem(text, settings->language);
    if (problem) {
        diag_error(place, "value %s %s", diag_quote(text).text, problem);
    } else if (!entries->warned_of_octal && initializer_is_padded_decimal(text)) {
        diag_warning(place, "value %s has a leading zero, so C reads it as octal",
                     diag_quote(text).text);
        diag_note(place, "remove the zeros, or put it in parentheses if octal is meant");
        entries->warned_of_octal = true;
    } else if (!entries->warned_of_string &&
               initializer_is_string_for_number(text, span_of(settings->value_type))) {
        diag_warning(place, "value %s is a string, which is no number or truth value",
                     diag_quote(text).text);
        diag_note(place, "remove the quotes; in a spreadsheet's file, --columns=1,2 does");
        entries->warned_of_string = true;
    }
}

void entries_add_value(struct entries *entries, const struct settings *settings, struct span text,
                       struct place place)
{
    if (!settings_has_text_values(settings)) {
        text = span_trim(text);
        check_initializer(entries, settings, text, place);
    }
    entries_add_unchecked_value(entries, text, place.line);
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
    buffer_free(&entries->keys.text);
    buffer_free(&entries->keys.starts);
    buffer_free(&entries->numbers);
    buffer_free(&entries->places);
    buffer_free(&entries->values.text);
    buffer_free(&entries->values.starts);
    buffer_free(&entries->value_lines);
    entries->count = 0;
}
