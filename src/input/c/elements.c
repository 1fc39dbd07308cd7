#include "input/c/elements.h"

#include "input/c/fields.h"

struct element_reader {
    struct reader *reader;
    const struct array_head *head;
    struct columns columns;
    struct fields fields;
    struct buffer designator; /* of the current element */
    struct buffer value;
    /* For each column that is chosen by number: the last ".member =" at or before its field. This
       is kept for the current row and for the first row that has a key. If the two differ, the
       number does not mean the same member in every row. */
    struct span members[MAX_CHOSEN_COLUMNS];
    struct span first_members[MAX_CHOSEN_COLUMNS];
    bool has_first_members;
    /* The current row has a field that is not zero and has no ".member =". */
    bool has_unnamed_field;
};

static void refuse(const struct element_reader *elements, struct place place, const char *problem)
{
    diag_fatal(place, "cannot read this element for certain: it %s", problem);
    includes_advise_preprocessor(elements->reader->settings, place);
}

/* Whether the field is NULL, nullptr or 0. It may be cast to a pointer, as when cc -E has expanded
   NULL. */
static bool is_null(struct argument field)
{
    static const char *const nulls[] = {"NULL", "nullptr", "0", "__null", NULL};
    size_t operands = 0;
    bool ends_in_null = false;
    for (size_t i = 0; i < field.len; i++) {
        const struct token token = tokens_take(&field.tokens);
        if (token.symbol == '(' || token.symbol == ')')
            continue;
        operands = token.symbol == '*' ? 0 : operands + 1;
        ends_in_null = names_find(nulls, token.text) >= 0;
    }
    return ends_in_null && operands == 1;
}

/* Keeps `field` if a column chooses it. Returns whether every column now has its field. */
static bool choose_field(struct element_reader *elements, struct argument field, size_t number,
                         struct span *last_member)
{
    const struct span member = argument_take_member(&field);
    bool is_complete = true;
    *last_member = member.len > 0 ? member : *last_member;
    elements->has_unnamed_field |= member.len == 0 && field.len > 0 && !is_null(field);
    for (size_t role = 0; role < elements->columns.count; role++) {
        const struct column *const column = &elements->columns.chosen[role];
        if (column->number > 0 ? column->number == number : span_equals(column->name, member)) {
            elements->fields.chosen[role] = field;
            elements->members[role] = *last_member;
        }
        is_complete &= elements->fields.chosen[role].len > 0;
    }
    return is_complete;
}

/* The fields that no column needs may have directives among them, provided that the row ends in
   the branch where it began. */
static void skip_rest_of_row(struct element_reader *elements, struct place place)
{
    struct reader *const reader = elements->reader;
    const uint32_t branch = reader->branches.current;
    struct buffer saved = {0};
    bool stays_in_branch = true;
    for (size_t depth = 1; depth > 0 && tokens_remain(&reader->tokens);) {
        struct directive directive;
        if (reader_take_directive(reader, &directive)) {
            stays_in_branch &= directive_rewind(&directive, &saved, &depth, sizeof depth);
        } else {
            const struct token token = tokens_take(&reader->tokens);
            depth = token_depth_after(&token, depth);
        }
    }
    if (!stays_in_branch || reader->branches.current != branch)
        refuse(elements, place, "starts and ends in different branches of an #if");
    buffer_free(&saved);
}

static void read_row(struct element_reader *elements, struct place place)
{
    struct call row = {&elements->reader->tokens, .closer = '}'};
    struct span last_member = span_of("");
    bool is_complete = false;
    struct argument field;
    for (size_t number = 1; !is_complete && argument_take(&row, &field); number++)
        is_complete = choose_field(elements, field, number, &last_member);
    if (row.problem)
        refuse(elements, place, row.problem);
    else if (!row.has_ended)
        skip_rest_of_row(elements, place);
}

/* An element without braces is its own first field. */
static void read_bare_element(struct element_reader *elements, struct place place)
{
    struct tokens *const tokens = &elements->reader->tokens;
    struct argument field = {.tokens = *tokens};
    struct span no_member = span_of("");
    for (size_t depth = 0;
         tokens_remain(tokens) && !token_starts_directive(&tokens->next) &&
         (depth > 0 || (tokens->next.symbol != ',' && tokens->next.symbol != '}'));
         field.len++) {
        const struct token token = tokens_take(tokens);
        depth = token_depth_after(&token, depth);
    }
    const bool is_number = elements->reader->settings->key_type != FKS_STRING;
    if (!argument_is_string(&field) && !is_null(field) && !is_number) {
        refuse(elements, place, "is neither a string literal nor a row in braces");
    } else if (elements->head->has_rows) {
        diag_fatal(place,
                   "cannot tell where this element ends; put each row of the array in braces");
    } else {
        choose_field(elements, field, 1, &no_member);
    }
}

static void read_designator(struct element_reader *elements, struct place place)
{
    struct tokens *const tokens = &elements->reader->tokens;
    elements->designator.len = 0;
    if (!tokens_skip(tokens, '['))
        return;
    struct call brackets = {tokens, .closer = ']'};
    struct argument subscript = {0};
    argument_take(&brackets, &subscript);
    argument_spell(subscript, &elements->designator);
    if (!brackets.has_ended || subscript.len == 0 || !tokens_skip(tokens, '=') ||
        span_contains(buffer_span(&elements->designator), "..."))
        diag_fatal(place,
                   "cannot read this designator; write one subscript, as in [NAME] = ELEMENT");
}

/* Whether the element has no key, because it marks the end of the array or only fills a position.
   For integer keys, 0 is a key. */
static bool has_no_key(const struct element_reader *elements)
{
    const struct argument *const key = &elements->fields.chosen[KEY_COLUMN];
    if (elements->reader->settings->key_type != FKS_STRING)
        return key->len == 0;
    return key->len == 0 || is_null(*key) ||
           (key->len == 1 && span_is(key->tokens.next.text, "\"\""));
}

static void check_members(struct element_reader *elements, struct place place)
{
    for (size_t role = 0; role < elements->columns.count; role++) {
        if (elements->fields.chosen[role].len == 0)
            continue;
        if (!elements->has_first_members)
            elements->first_members[role] = elements->members[role];
        if (!span_equals(elements->members[role], elements->first_members[role]))
            diag_fatal(place,
                       "field %s is not the same member in every row; give --columns the "
                       "members' names",
                       diag_quote(elements->columns.chosen[role].name).text);
    }
    elements->has_first_members = true;
}

static void add_entry(struct element_reader *elements, uint32_t branch, struct place place)
{
    struct reader *const reader = elements->reader;
    check_members(elements, place);
    for (size_t role = VALUE_COLUMN; role < elements->columns.count; role++)
        if (settings_has_text_values(reader->settings) && is_null(elements->fields.chosen[role]))
            elements->fields.chosen[role].len = 0;
    fields_add_entry(&elements->fields, &elements->columns, place);
    if (reader_end_entry(reader, branch) && settings_has_subscripts(reader->settings)) {
        subscripts_take_entry(&reader->subscripts, &elements->value);
        entries_add_unchecked_value(&reader->request->entries, buffer_span(&elements->value),
                                    place.line);
    }
}

static void read_element(struct element_reader *elements)
{
    struct reader *const reader = elements->reader;
    const struct place place = reader->tokens.next.place;
    const uint32_t branch = reader->branches.current;
    const struct column *const key_column = &elements->columns.chosen[KEY_COLUMN];
    memset(elements->fields.chosen, 0, elements->columns.count * sizeof *elements->fields.chosen);
    elements->has_unnamed_field = false;
    branches_hold_entry(&reader->branches);

    read_designator(elements, place);
    subscripts_count(&reader->subscripts, buffer_span(&elements->designator), branch, place);
    if (tokens_skip(&reader->tokens, '{'))
        read_row(elements, place);
    else
        read_bare_element(elements, place);

    if (diag_stopped())
        return;
    if (!has_no_key(elements))
        add_entry(elements, branch, place);
    else if (key_column->number == 0 && elements->has_unnamed_field)
        diag_fatal(place, "this element does not name its member %s; give --columns numbers",
                   diag_quote(key_column->name).text);
}

static void take_include(const struct element_reader *elements, struct place place)
{
    if (settings_has_subscripts(elements->reader->settings))
        refuse(elements, place, "is an #include, which may hold any number of elements");
    else
        includes_warn(&elements->reader->includes, place);
}

void elements_read(struct reader *reader, const struct array_head *head)
{
    struct element_reader elements = {reader, head, settings_columns(reader->settings),
                                      .fields = {reader, .is_row = true}};
    struct tokens *const tokens = &reader->tokens;
    struct buffer saved = {0};
    bool needs_comma = false;
    subscripts_start_array(&reader->subscripts, reader->branches.current, head->name.place);
    while (tokens_remain(tokens) && tokens->next.symbol != '}') {
        struct directive directive;
        if (reader_take_directive(reader, &directive)) {
            if (!directive_rewind(&directive, &saved, &needs_comma, sizeof needs_comma))
                refuse(&elements, directive.place,
                       "follows an #else whose #if is outside the array");
            else if (directive.kind == DIRECTIVE_INCLUDE)
                take_include(&elements, directive.place);
        } else if (tokens_skip(tokens, ',')) {
            needs_comma = false;
        } else if (needs_comma) {
            refuse(&elements, tokens->next.place, "has no comma before it");
        } else {
            read_element(&elements);
            needs_comma = true;
        }
    }
    const struct token brace = tokens_take(tokens);
    if (brace.kind == C_END)
        diag_fatal(head->name.place, "this array is never closed");
    else if (saved.len > 0 && !diag_stopped())
        diag_fatal(brace.place, "this array ends under an #if that starts inside it");
    buffer_free(&saved);
    buffer_free(&elements.designator);
    buffer_free(&elements.value);
    fields_free(&elements.fields);
}
