#include "input/c/arrays/advice.h"

#include "input/c/arrays/key_finder.h"

static bool search_would_read(const struct array_entries *entries, size_t *field)
{
    struct key_finder finder = key_finder_open(entries->elements, span_of(""), 0);
    bool is_read = true;
    for (uint32_t i = 0; is_read && i < entries->elements->count; i++) {
        const struct found_key found = key_finder_find(&finder, i);
        is_read = !found.problem || (found.is_keyless && i + 1 == entries->elements->count);
    }
    *field = finder.field;
    is_read &= finder.first_path.len > 0;
    key_finder_close(&finder);
    return is_read;
}

struct column advice_other_field(const struct array_entries *entries)
{
    const size_t key_field = entries->columns.chosen[KEY_COLUMN].number;
    struct column lowest = {0};
    bool is_in_key = key_field == 0;
    for (uint32_t i = 0; !is_in_key && i < entries->elements->count; i++) {
        struct row row = row_split(elements_at(entries->elements, i)->text, ONLY_BRACES, NULL);
        for (size_t number = 1; number <= row.count; number++) {
            const struct row_field *const field = row_field(&row, number);
            is_in_key |= number == key_field && argument_has_literal(field->text, FILLED_LITERAL);
            if (argument_is_filled_string(field->text) &&
                (lowest.number == 0 || number < lowest.number))
                lowest = (struct column){number, .name = field->is_designated ? field->member
                                                                              : span_of("")};
        }
        buffer_free(&row.fields);
    }
    return is_in_key ? (struct column){0} : lowest;
}

/* A value that was to come from the strings' field comes from the old key's field instead. */
static void give_columns(const struct array_entries *entries, struct column field,
                         struct place place)
{
    const struct columns *const columns = &entries->columns;
    struct buffer text = {0};
    if (field.name.len > 0)
        buffer_add_span(&text, field.name);
    else
        buffer_format(&text, "%zu", field.number);
    for (size_t role = VALUE_COLUMN; role < columns->count; role++) {
        buffer_add_char(&text, ',');
        buffer_add_span(
            &text,
            columns->chosen[columns->chosen[role].number == field.number ? KEY_COLUMN : role].name);
    }
    diag_note(place, "the strings are in another field, so give --columns=%s", buffer_text(&text));
    buffer_free(&text);
}

void advice_give_search(const struct elements *elements, size_t field, struct place place)
{
    const struct span array = elements->head->name.text;
    const struct type type = elements->head->type;
    const int len = (int)array.len;
    if (type.is_pointer && elements->members.width == 1)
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
    const struct column other = advice_other_field(entries);
    size_t field = 0;
    if (other.number > 0) {
        give_columns(entries, other, place);
    } else if (entries->elements->head->type.container != OTHER_CONTAINER &&
               argument_has_literal(key, ANY_LITERAL) && search_would_read(entries, &field)) {
        diag_note(place, "--search-array can read this array, because its macros check each answer "
                         "against the array; see fksgen(5)");
        advice_give_search(entries->elements, field, place);
    } else if (argument_may_be_macro(key)) {
        includes_advise_expansion(&entries->reader->includes, place);
    }
}
