#include "input/c/arrays/advice.h"

#include "input/c/arrays/key_finder.h"

/* Returns the first field of a row that is a string other than "". `*name` gets the member that the
   field names. Returns 0 if there is no such field. */
static size_t first_string_field(const struct element *element, struct span *name)
{
    struct tokens tokens = element->text.tokens;
    struct call row = {&tokens, .closer = '}', .has_ended = !tokens_skip(&tokens, '{')};
    struct argument field;
    for (size_t number = 1; argument_take(&row, &field); number++) {
        *name = argument_take_member(&field);
        if (argument_is_filled_string(field))
            return number;
    }
    return 0;
}

static bool search_would_read(const struct array_entries *entries, size_t *field)
{
    struct key_finder finder =
        key_finder_open(entries->elements, &entries->reader->branches, span_of(""), 0);
    bool is_read = true;
    for (uint32_t i = 0; is_read && i < entries->elements->count; i++)
        is_read = !key_finder_find(&finder, i).problem;
    *field = finder.field;
    is_read &= finder.has_first_path;
    key_finder_close(&finder);
    return is_read;
}

/* Returns the lowest field that is a string in any row, or 0. */
static size_t lowest_string_field(const struct elements *elements, struct span *name)
{
    size_t lowest = 0;
    for (uint32_t i = 0; i < elements->count; i++) {
        struct span member = span_of("");
        const size_t number = first_string_field(elements_at(elements, i), &member);
        if (number > 0 && (lowest == 0 || number < lowest)) {
            lowest = number;
            *name = member;
        }
    }
    return lowest;
}

size_t advice_other_field(const struct array_entries *entries)
{
    const size_t key_field = entries->columns.chosen[KEY_COLUMN].number;
    for (uint32_t i = 0; key_field > 0 && i < entries->elements->count; i++)
        if (key_finder_has_literal(elements_at(entries->elements, i), key_field))
            return 0;
    struct span name;
    const size_t field = lowest_string_field(entries->elements, &name);
    return key_field > 0 && field != key_field ? field : 0;
}

/* A value that was to come from the strings' field comes from the old key's field instead. */
static void give_columns(const struct array_entries *entries, size_t field, struct place place)
{
    const struct columns *const columns = &entries->columns;
    struct buffer text = {0};
    struct span name = span_of("");
    lowest_string_field(entries->elements, &name);
    if (name.len > 0)
        buffer_add_span(&text, name);
    else
        buffer_format(&text, "%zu", field);
    for (size_t role = VALUE_COLUMN; role < columns->count; role++) {
        buffer_add_char(&text, ',');
        buffer_add_span(
            &text, columns->chosen[columns->chosen[role].number == field ? KEY_COLUMN : role].name);
    }
    diag_note(place, "the strings are in another field, so give --columns=%s", buffer_text(&text));
    buffer_free(&text);
}

void advice_give_search(const struct elements *elements, size_t field, struct place place)
{
    const struct span array = elements->head->name.text;
    const struct type type = elements->head->type;
    const int len = (int)array.len;
    if (type.is_pointer && elements->width == 1)
        diag_note(place, "give --search-array=%.*s", len, array.data);
    else if (type.is_pointer && !type.is_struct)
        diag_note(place, "give --search-array='%.*s[%zu]'", len, array.data, field - 1);
    else
        diag_note(place,
                  "give --search-array=%.*s.MEMBER, where %.*s[i].MEMBER is the text of the key",
                  len, array.data, len, array.data);
}

void advice_for_key(const struct array_entries *entries, struct argument key, struct place place)
{
    size_t field = advice_other_field(entries);
    if (field > 0) {
        give_columns(entries, field, place);
    } else if (entries->elements->head->type.container != OTHER_CONTAINER &&
               argument_has(key, C_STRING) && search_would_read(entries, &field)) {
        diag_note(place, "--search-array can read this array, because its macros check each answer "
                         "against the array; see fksgen(5)");
        advice_give_search(entries->elements, field, place);
    } else if (argument_has(key, C_NAME)) {
        includes_advise_expansion(&entries->reader->includes, place);
    }
}
