#include "input/c/arrays/row.h"

/* Moves `text` to just after the row's opening bracket, and returns the closing bracket. Returns
   NUL if the text is not a row. */
static char take_opening(struct argument *text, enum row_forms forms, struct span *opening)
{
    *opening = span_of("{");
    /* A row always ends with its closing brace, but `len` may stop early, at a directive. */
    if (text->len > 0 && tokens_skip(&text->tokens, '{'))
        return '}';
    const size_t whole_len = text->len;
    for (; forms == BRACES_OR_NAME && text->len > 0 &&
           (text->tokens.next.kind == C_NAME || span_is(text->tokens.next.text, "::"));
         text->len--)
        *opening = tokens_take(&text->tokens).text;
    const char bracket = text->tokens.next.symbol;
    if (text->len == whole_len || (bracket != '(' && bracket != '{') ||
        argument_bracket_len(*text) != text->len) {
        *opening = span_of("");
        return '\0';
    }
    tokens_take(&text->tokens);
    return bracket == '(' ? ')' : '}';
}

/* Takes a designator off the front of a field, and returns the code between its '.' and its '='. */
static struct span take_field_designator(struct argument *field)
{
    struct argument rest = *field;
    if (rest.len < 3 || !tokens_skip(&rest.tokens, '.'))
        return span_of("");
    struct span code = rest.tokens.next.text;
    const char *const start = rest.tokens.next.source.data;
    tokens_take(&rest.tokens);
    /* C++ may leave the '=' out before braces. */
    for (rest.len -= 2; rest.len > 0 && rest.tokens.next.symbol != '{'; rest.len--) {
        const struct token token = tokens_take(&rest.tokens);
        if (token.symbol == '=') {
            rest.len--;
            break;
        }
        code = (struct span){start, (size_t)(token.source.data - start) + token.source.len};
    }
    *field = rest;
    return code;
}

static void add_field(struct row *row, struct argument text)
{
    struct row_field field = {.member = span_of("")};
    if (row->count > 0)
        field = *row_field(row, row->count);
    const struct span designator = take_field_designator(&text);
    field.text = text;
    field.is_designated = field.is_certain = designator.len > 0;
    field.member = field.is_designated ? designator : field.member;
    field.distance = field.is_designated ? 0 : field.distance + 1;
    buffer_append(&row->fields, &field, sizeof field);
    row->count++;
}

/* If a row has one field for each member, no macro in it can stand for several. */
static void name_members(const struct row *row, const struct members *members)
{
    const bool is_full = row->count == members->list.count && !row->problem;
    bool is_in_step = members->are_certain && row->count <= members->list.count;
    for (size_t number = 1; number <= row->count; number++) {
        struct row_field *const field = row_field(row, number);
        const struct member *const from = symbols_find(&members->list, field->member);
        const size_t position = (from ? from->position : 0) + field->distance;
        if ((!from && field->member.len > 0) || position > members->list.count)
            continue;
        const struct member *const member = members->list.records[position - 1];
        field->member = member->name;
        field->distance = 0;
        field->is_certain |= is_in_step;
        if (argument_may_be_macro(field->text))
            is_in_step &= is_full;
        else
            is_in_step &=
                types_takes_one_value(member->type) || field->text.tokens.next.symbol == '{';
    }
}

struct row row_split(struct argument text, enum row_forms forms, const struct members *members)
{
    struct row row = {0};
    struct argument inside = text;
    struct call call = {&inside.tokens, .closer = take_opening(&inside, forms, &row.opening)};
    if (call.closer == '\0')
        add_field(&row, text);
    for (struct argument field; call.closer != '\0' && argument_take(&call, &field);)
        if (field.len > 0 || !call.has_ended)
            add_field(&row, field);
    row.has_braces = call.closer == '}';
    row.problem = call.problem;
    if (members && call.closer != ')')
        name_members(&row, members);
    return row;
}
