/* --from-array: makes an entry of each element, which is a string or a row of fields in braces.
   Nothing checks the result later, so whatever is in doubt is refused. */
#include "input/c/arrays/advice.h"
#include "input/c/arrays/array_entries.h"

/* The fields that the columns choose in one row. A missing field has no tokens. */
struct chosen {
    struct row_field fields[MAX_CHOSEN_COLUMNS];
};

static bool is_same_member(const struct row_field *left, const struct row_field *right)
{
    return span_equals(left->member, right->member) && left->distance == right->distance;
}

static bool is_column(const struct column *column, const struct row_field *field, size_t number)
{
    return column->number > 0 ? column->number == number
                              : field->is_certain && span_equals(column->name, field->member);
}

/* Puts the text of the chosen fields in `entries`, and returns whether the row has them all. */
static bool choose_fields(struct array_entries *entries, const struct row *row,
                          struct chosen *chosen)
{
    const struct settings *const settings = entries->reader->settings;
    bool is_complete = true;
    for (size_t role = 0; role < entries->columns.count; role++) {
        struct row_field *const field = &chosen->fields[role];
        *field = (struct row_field){.member = span_of("")};
        for (size_t number = 1; number <= row->count; number++)
            if (is_column(&entries->columns.chosen[role], row_field(row, number), number))
                *field = *row_field(row, number);
        is_complete &= field->text.len > 0;
        struct argument *const text = &entries->fields.chosen[role];
        *text = field->text;
        if (role == KEY_COLUMN ? settings->key_type != FKS_STRING
                               : !settings_has_text_values(settings))
            continue;
        *text = argument_without_casts(*text);
        /* An empty key marks the end of the array, or only fills a position. */
        if (argument_is_null(field->text) ||
            (role == KEY_COLUMN && argument_is_string(text) && !argument_is_filled_string(*text)))
            text->len = 0;
    }
    return is_complete;
}

static bool has_key(const struct array_entries *entries)
{
    return entries->fields.chosen[KEY_COLUMN].len > 0;
}

/* `first` is from the first row that has a key, and `field` is the one that differs in this row. */
static void advise_same_members(const struct array_entries *entries, const struct chosen *first,
                                const struct row_field *field, struct place place)
{
    struct buffer names = {0};
    bool are_named = field->is_certain;
    for (size_t role = 0; role < entries->columns.count; role++) {
        are_named &= first->fields[role].is_certain;
        buffer_add_text(&names, role > 0 ? "," : "");
        buffer_add_span(&names, first->fields[role].member);
    }
    if (are_named)
        diag_note(place, "give --columns=%s", buffer_text(&names));
    else
        diag_note(place, "write the fields of every row in the same way and in the same order");
    buffer_free(&names);
}

/* A column that is chosen by number must be the same member in every row. If the first row lacks a
   value, --skip-empty has left that row out, and `first` learns the member here. */
static void check_copied_members(const struct array_entries *entries, const struct chosen *chosen,
                                 struct chosen *first, struct place place)
{
    for (size_t role = 0; role < entries->columns.count && !diag_stopped(); role++) {
        if (first->fields[role].text.len == 0)
            first->fields[role] = chosen->fields[role];
        if (entries->fields.chosen[role].len == 0 ||
            is_same_member(&chosen->fields[role], &first->fields[role]))
            continue;
        diag_fatal(place, "field %s is not the same member in every row",
                   diag_quote(entries->columns.chosen[role].name).text);
        advise_same_members(entries, first, &chosen->fields[role], place);
    }
}

/* A row such as {.flags = 0, .name = "user"} seems to have a null key in field 1. This function
   looks for the key among the row's other fields. */
static void check_keyless(const struct array_entries *entries, const struct row *row,
                          const struct chosen *first, struct place place)
{
    const struct column *const column = &entries->columns.chosen[KEY_COLUMN];
    const struct row_field *const key = &first->fields[KEY_COLUMN];
    const bool seeks_text = entries->reader->settings->key_type == FKS_STRING && key->text.len > 0;
    for (size_t number = 1; number <= row->count && !diag_stopped(); number++) {
        const struct row_field *const field = row_field(row, number);
        const bool is_text = seeks_text && argument_is_filled_string(field->text);
        if (column->number == 0 && !field->is_designated && !argument_is_null(field->text)) {
            diag_fatal(place, "this element does not name its member %s; give --columns numbers",
                       diag_quote(column->name).text);
        } else if (is_text && is_same_member(field, key)) {
            diag_fatal(place, "this row has its key in another field than the first row");
            advise_same_members(entries, first, field, place);
        } else if (is_text && (key->member.len == 0) != (field->member.len == 0)) {
            diag_caution(place, "this row is taken to have no key; if its string is the key, write "
                                "the fields of every row in the same order");
        }
    }
}

static void refuse_key(const struct array_entries *entries, const struct row *row,
                       struct place place)
{
    const struct argument key = entries->fields.chosen[KEY_COLUMN];
    struct buffer text = {0};
    argument_spell(key, &text);
    if (row->has_braces)
        diag_fatal(key.tokens.next.place, "key %s is not a string literal",
                   diag_quote(buffer_span(&text)).text);
    else
        elements_refuse(place, "is neither a string literal nor a row in braces");
    advice_for_key(entries, key, place);
    buffer_free(&text);
}

static void read_copied_element(struct array_entries *entries, uint32_t index, struct chosen *first)
{
    const struct element *const element = elements_at(entries->elements, index);
    struct row row = row_split(element->text, ONLY_BRACES, &entries->elements->members);
    struct chosen chosen = {0};
    /* The fields after the chosen ones do not matter, so they may have directives among them. */
    if (!choose_fields(entries, &row, &chosen) && row.problem) {
        elements_refuse(element->place, row.problem);
        includes_advise_preprocessor(&entries->reader->includes, element->place);
    } else if (has_key(entries) && entries->reader->settings->key_type == FKS_STRING &&
               !argument_is_only_strings(entries->fields.chosen[KEY_COLUMN])) {
        refuse_key(entries, &row, element->place);
    } else if (row.has_braces || array_entries_check_bare(entries, index, has_key(entries))) {
        if (has_key(entries))
            check_copied_members(entries, &chosen, first, element->place);
        else
            check_keyless(entries, &row, first, element->place);
    }
    buffer_free(&row.fields);
    if (!diag_stopped())
        array_entries_take(entries, index, has_key(entries));
}

void copied_rows_read(struct array_entries *entries)
{
    const struct elements *const elements = entries->elements;
    struct chosen first = {0};
    for (uint32_t i = 0; i < elements->count && !has_key(entries); i++) {
        struct row row = row_split(elements_at(elements, i)->text, ONLY_BRACES, &elements->members);
        choose_fields(entries, &row, &first);
        buffer_free(&row.fields);
    }
    const bool has_any_key = has_key(entries);
    first.fields[KEY_COLUMN].text = entries->fields.chosen[KEY_COLUMN];
    for (uint32_t i = 0; i < elements->count && !diag_stopped(); i++)
        read_copied_element(entries, i, &first);

    array_entries_report_assumption(entries, 1);
    if (!has_any_key && !diag_stopped() && advice_other_field(entries).number > 0) {
        diag_caution(elements->head->name.place, "every row of this array has a null key");
        advice_for_key(entries, (struct argument){0}, elements->head->name.place);
    }
}
