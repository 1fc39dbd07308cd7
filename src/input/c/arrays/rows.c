/* --from-array: makes an entry of each element, which is a string or a row of fields in braces.
   Nothing checks the result later, so whatever is in doubt is refused. */
#include <assert.h>

#include "input/c/arrays/advice.h"
#include "input/c/arrays/array_entries.h"

/* Which member a field fills: the one `distance` places after the member `name`. The name is empty
   if no designator comes before the field, and the file does not define the struct. */
struct field_member {
    struct span name;
    size_t distance;
};

/* What is known about one element, besides the fields that the columns choose. */
struct row {
    struct field_member members[MAX_CHOSEN_COLUMNS];
    bool is_bare;           /* the element has no braces */
    bool has_unnamed_field; /* some field is not zero, and has no ".member =" */
    const char *problem;    /* as in struct call */
};

/* Goes through the fields of a row, and keeps track of their members. */
struct field_reader {
    const struct elements *elements;
    struct tokens tokens;
    struct call call;
    size_t number;
    struct span designator; /* the member that the current field names, if it names one */
    struct field_member member;
};

static void start_fields(struct field_reader *fields, const struct elements *elements,
                         const struct element *element)
{
    *fields = (struct field_reader){elements, element->text.tokens, .member.name = span_of("")};
    fields->call = (struct call){&fields->tokens, .closer = '}'};
    fields->call.has_ended = !tokens_skip(&fields->tokens, '{');
}

static bool take_field(struct field_reader *fields, struct argument *field)
{
    if (!argument_take(&fields->call, field))
        return false;
    fields->designator = argument_take_member(field);
    fields->number++;
    fields->member.distance++;
    if (fields->designator.len > 0)
        fields->member = (struct field_member){fields->designator, 0};
    return true;
}

/* Replaces a position by the member's name, if the file defines the struct. */
static struct field_member named(const struct elements *elements, struct field_member member)
{
    const struct span name = elements_member(elements, member.distance);
    return member.name.len == 0 && name.len > 0 ? (struct field_member){name, 0} : member;
}

static bool is_same_member(const struct elements *elements, struct field_member left,
                           struct field_member right)
{
    left = named(elements, left);
    right = named(elements, right);
    return span_equals(left.name, right.name) && left.distance == right.distance;
}

/* Keeps the field if a column chooses it. Returns whether every column now has its field. */
static bool choose_field(struct array_entries *entries, struct row *row,
                         const struct field_reader *fields, struct argument field)
{
    bool is_complete = true;
    row->has_unnamed_field |=
        fields->designator.len == 0 && field.len > 0 && !argument_is_null(field);
    for (size_t role = 0; role < entries->columns.count; role++) {
        const struct column *const column = &entries->columns.chosen[role];
        if (column->number > 0 ? column->number == fields->number
                               : span_equals(column->name, fields->designator)) {
            entries->fields.chosen[role] = field;
            row->members[role] = fields->member;
        }
        is_complete &= entries->fields.chosen[role].len > 0;
    }
    return is_complete;
}

/* Puts the chosen fields in `entries`. The fields after those are not read, so they may have
   directives among them. */
static void read_row(struct array_entries *entries, uint32_t index, struct row *row)
{
    const struct element *const element = elements_at(entries->elements, index);
    struct argument *const chosen = entries->fields.chosen;
    struct field_reader fields;
    memset(chosen, 0, entries->columns.count * sizeof *chosen);
    start_fields(&fields, entries->elements, element);
    row->is_bare = fields.call.has_ended;
    row->has_unnamed_field = false;
    for (size_t role = 0; role < entries->columns.count; role++) {
        const struct column *const column = &entries->columns.chosen[role];
        row->members[role] =
            (struct field_member){column->number > 0 ? span_of("") : column->name, column->number};
    }
    if (row->is_bare) {
        fields.number = fields.member.distance = 1;
        choose_field(entries, row, &fields, element->text);
    }
    for (struct argument field; take_field(&fields, &field);)
        if (choose_field(entries, row, &fields, field))
            break;
    row->problem = fields.call.problem;

    const struct settings *const settings = entries->reader->settings;
    for (size_t role = 0; role < entries->columns.count; role++) {
        if (role == KEY_COLUMN ? settings->key_type != FKS_STRING
                               : !settings_has_text_values(settings))
            continue;
        const bool is_null = argument_is_null(chosen[role]);
        chosen[role] = argument_without_casts(chosen[role]);
        /* An empty key marks the end of the array, or only fills a position. */
        if (is_null || (role == KEY_COLUMN && argument_is_string(&chosen[role]) &&
                        !argument_is_filled_string(chosen[role])))
            chosen[role].len = 0;
    }
}

static bool has_key(const struct array_entries *entries)
{
    return entries->fields.chosen[KEY_COLUMN].len > 0;
}

/* `first` is the first row that has a key, and `member` is the member that differs in this row. */
static void advise_same_members(const struct array_entries *entries, const struct row *first,
                                struct field_member member, struct place place)
{
    struct buffer names = {0};
    bool are_named = member.distance == 0;
    for (size_t role = 0; role < entries->columns.count; role++) {
        are_named &= first->members[role].distance == 0;
        buffer_add_text(&names, role > 0 ? "," : "");
        buffer_add_span(&names, first->members[role].name);
    }
    if (are_named)
        diag_note(place, "give --columns=%s", buffer_text(&names));
    else
        diag_note(place, "write the fields of every row in the same way and in the same order");
    buffer_free(&names);
}

/* A column that is chosen by number must be the same member in every row. */
static void check_members(const struct array_entries *entries, const struct row *row,
                          const struct row *first, struct place place)
{
    for (size_t role = 0; role < entries->columns.count && !diag_stopped(); role++) {
        if (entries->fields.chosen[role].len == 0 ||
            is_same_member(entries->elements, row->members[role], first->members[role]))
            continue;
        diag_fatal(place, "field %s is not the same member in every row",
                   diag_quote(entries->columns.chosen[role].name).text);
        advise_same_members(entries, first, row->members[role], place);
    }
}

/* A row such as {.flags = 0, .name = "user"} seems to have a null key in field 1. This function
   looks for the key's member among the row's other fields. */
static void check_keyless(const struct array_entries *entries, const struct element *element,
                          const struct row *first)
{
    const struct field_member key_member = first->members[KEY_COLUMN];
    const struct elements *const elements = entries->elements;
    const struct span name = named(elements, key_member).name;
    struct field_reader fields;
    start_fields(&fields, elements, element);
    for (struct argument field; take_field(&fields, &field);) {
        if (!argument_is_filled_string(field))
            continue;
        if (is_same_member(elements, fields.member, key_member)) {
            diag_fatal(element->place, "this row has its key in another field than the first row");
            advise_same_members(entries, first, fields.member, element->place);
        } else if ((name.len == 0) != (named(elements, fields.member).name.len == 0)) {
            diag_caution(element->place, "this row is taken to have no key; if its string is the "
                                         "key, write the fields of every row in the same order");
        }
    }
}

static void refuse_key(const struct array_entries *entries, const struct row *row,
                       struct place place)
{
    const struct argument key = entries->fields.chosen[KEY_COLUMN];
    struct buffer text = {0};
    argument_spell(key, &text);
    if (row->is_bare)
        elements_refuse(place, "is neither a string literal nor a row in braces");
    else
        diag_fatal(key.tokens.next.place, "key %s is not a string literal",
                   diag_quote(buffer_span(&text)).text);
    advice_for_key(entries, key, place);
    buffer_free(&text);
}

/* `first` is the first row that has a key, or NULL if there is none. */
static void check_row(const struct array_entries *entries, uint32_t index, const struct row *row,
                      const struct row *first)
{
    const struct element *const element = elements_at(entries->elements, index);
    const struct column *const key_column = &entries->columns.chosen[KEY_COLUMN];
    const bool wants_text = entries->reader->settings->key_type == FKS_STRING;
    if (row->problem) {
        elements_refuse(element->place, row->problem);
        includes_advise_preprocessor(&entries->reader->includes, element->place);
    } else if (has_key(entries) && wants_text &&
               !argument_is_only_strings(entries->fields.chosen[KEY_COLUMN])) {
        refuse_key(entries, row, element->place);
    } else if (row->is_bare && !array_entries_check_bare(entries, index, has_key(entries))) {
        return;
    } else if (has_key(entries)) {
        assert(first);
        check_members(entries, row, first, element->place);
    } else if (key_column->number == 0 && row->has_unnamed_field) {
        diag_fatal(element->place,
                   "this element does not name its member %s; give --columns numbers",
                   diag_quote(key_column->name).text);
    } else if (first && wants_text) {
        check_keyless(entries, element, first);
    }
}

static void read_element(struct array_entries *entries, uint32_t index, const struct row *first)
{
    struct row row;
    read_row(entries, index, &row);
    check_row(entries, index, &row, first);
    if (!diag_stopped())
        array_entries_take(entries, index, has_key(entries));
}

void rows_read(struct array_entries *entries)
{
    const struct elements *const elements = entries->elements;
    struct row first = {0};
    bool has_first = false;
    for (uint32_t i = 0; i < elements->count && !has_first; i++) {
        read_row(entries, i, &first);
        has_first = has_key(entries);
    }
    for (uint32_t i = 0; i < elements->count && !diag_stopped(); i++)
        read_element(entries, i, has_first ? &first : NULL);

    if (!has_first && !diag_stopped() && advice_other_field(entries) > 0) {
        diag_caution(elements->head->name.place, "every row of this array has a null key");
        advice_for_key(entries, (struct argument){0}, elements->head->name.place);
    }
}
