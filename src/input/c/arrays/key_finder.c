#include "input/c/arrays/key_finder.h"

#include "input/c/arrays/row.h"
#include "syntax/c_syntax.h"

/* The field of a row that leads to the key. */
struct key_field {
    struct argument text; /* has no tokens if there is no such field */
    size_t number;        /* counts from 1; 0 if the field was chosen by its member */
    struct span member;   /* what is left of the member's code, for use inside this field */
    bool has_rival;       /* another field that may be the key's has a string too */
    struct span hider;    /* a name in another such field, which may be a macro for several */
};

/* Takes the steps of a field's member, such as name.data, off the front of `*code`, such as
   .name.data[0]. Returns false if `*code` does not start with them. */
static bool take_steps(struct span steps, struct span *code)
{
    struct span rest = span_drop(*code, 1);
    while (steps.len > 0)
        if (!span_equals(c_token_take_code(&steps, C_WITH_CXX).source,
                         c_token_take_code(&rest, C_WITH_CXX).source))
            return false;
    *code = rest;
    return true;
}

static struct span first_name(struct argument text)
{
    for (; text.len > 0 && text.tokens.next.kind != C_NAME; text.len--)
        tokens_take(&text.tokens);
    return text.len > 0 ? text.tokens.next.text : span_of("");
}

/* Chooses the field that is sure to be the member. Failing that, chooses field `number`, or if that
   is 0, the first field that has a literal. */
static struct key_field choose(const struct row *row, struct span member, size_t number,
                               enum literals wanted)
{
    const struct span step = span_take_word(span_drop(member, 1));
    uint64_t index = 0;
    const bool is_indexed =
        row->has_braces && span_starts(member, "[") && !integer_parse(step, FKS_UINT16, &index);
    struct key_field chosen = {
        .member = span_drop(member, row->has_braces ? 1 + step.len + is_indexed : 0)};
    number = is_indexed ? (size_t)index + 1 : number;
    /* Of two designators for one member, the later one counts. */
    for (size_t at = row->count; at > 0; at--)
        if (row_field(row, at)->is_certain && take_steps(row_field(row, at)->member, &member))
            return (struct key_field){row_field(row, at)->text, .member = member};

    for (size_t at = 1; at <= row->count; at++) {
        const struct row_field *const field = row_field(row, at);
        const bool may_be_macro = argument_may_be_macro(field->text);
        if (field->is_designated || (field->is_certain && !may_be_macro))
            continue;
        if (chosen.number == 0 &&
            (number > 0 ? at == number : argument_has_literal(field->text, wanted))) {
            chosen.text = field->text;
            chosen.number = at;
            continue;
        }
        chosen.has_rival |= !is_indexed && argument_has_literal(field->text, FILLED_LITERAL);
        if (may_be_macro && chosen.hider.len == 0)
            chosen.hider = first_name(field->text);
    }
    return chosen;
}

/* Sets `*row` to the element's row, without its fields. */
static struct key_field choose_in_element(const struct key_finder *finder, uint32_t index,
                                          size_t number, struct row *row)
{
    const struct argument text = argument_without_casts(elements_at(finder->elements, index)->text);
    *row = row_split(text, BRACES_OR_NAME, finder->members);
    const struct key_field chosen = row->opening.len > 0
                                        ? choose(row, finder->member, number, FILLED_LITERAL)
                                        : (struct key_field){text, 1, .member = finder->member};
    buffer_free(&row->fields);
    return chosen;
}

/* Looks for a string in field `number`, or if that is 0, for the first field that holds one. One
   element is not enough to go by, because in {NULL, "help"} the key is null. */
static bool find_field(struct key_finder *finder, size_t number)
{
    size_t lowest = SIZE_MAX;
    for (uint32_t i = 0; i < finder->elements->count && lowest > (number > 0 ? number : 1); i++) {
        struct row row;
        const struct key_field chosen = choose_in_element(finder, i, number, &row);
        const size_t found = chosen.number > 0 ? chosen.number : number;
        if (found > 0 && found < lowest && argument_has_literal(chosen.text, FILLED_LITERAL)) {
            lowest = found;
            finder->opening = row.opening;
        }
    }
    finder->field = lowest < SIZE_MAX ? lowest : number > 0 ? number : 1;
    return lowest < SIZE_MAX;
}

struct key_finder key_finder_open(const struct elements *elements, struct span member, size_t field)
{
    struct key_finder finder = {elements, member, &elements->members, .opening = span_of("{")};
    const struct member *const known =
        symbols_find(&elements->members.list, span_take_word(span_drop(member, 1)));
    const bool is_known = known && elements->members.are_certain;
    if (is_known && find_field(&finder, field > 0 ? field : known->position) &&
        span_is(finder.opening, "{"))
        return finder;
    finder.members = NULL;
    /* If the struct's member has no string in any row, the strings may well be another member's. */
    finder.is_guess = find_field(&finder, field) && is_known && span_is(finder.opening, "{");
    return finder;
}

/* Goes down through the rows inside a field to the literal, and adds each of them to the path. */
static struct found_key descend(struct key_finder *finder, struct key_field chosen)
{
    for (size_t depth = 0; depth < C_MAX_NESTING; depth++) {
        const struct argument text = argument_without_casts(chosen.text);
        if (argument_is_only_strings(text))
            return (struct found_key){.literal = text};
        struct row row = row_split(text, BRACES_OR_NAME, NULL);
        chosen = choose(&row, chosen.member, 0, ANY_LITERAL);
        buffer_free(&row.fields);
        if (row.opening.len == 0)
            break;
        finder->is_guess |= chosen.has_rival;
        buffer_add_span(&finder->path, row.opening);
        buffer_format(&finder->path, " %zu ", chosen.number);
    }
    return (struct found_key){
        .problem = "has a key that is not just a literal of char, as in PREFIX \"x\" or L\"x\"",
        .name = first_name(chosen.text)};
}

/* Judges an element that has no literal in the key's field. Only a null pointer is sure to be no
   key. */
static struct found_key judge_keyless(const struct key_finder *finder, struct key_field chosen,
                                      struct span opening)
{
    const bool is_like_others =
        opening.len == 0 || span_is(opening, "{") || span_equals(opening, finder->opening);
    const bool is_missing = chosen.text.len == 0;
    const bool is_null = is_missing ? chosen.hider.len == 0 : argument_is_all_null(chosen.text);
    if (is_null && is_like_others)
        return (struct found_key){0};
    return (struct found_key){.problem = "has no string literal where the key should be",
                              .name = !is_like_others ? opening
                                      : is_missing    ? chosen.hider
                                                      : first_name(chosen.text),
                              .is_keyless = true};
}

struct found_key key_finder_find(struct key_finder *finder, uint32_t index)
{
    const bool is_last = index + 1 == finder->elements->count;
    struct row row;
    const struct key_field chosen = choose_in_element(finder, index, finder->field, &row);
    if (row.problem && chosen.text.len == 0)
        return (struct found_key){.problem = row.problem, .is_cut_short = true};
    finder->is_guess |= chosen.has_rival;
    if (!argument_has_literal(chosen.text, is_last ? FILLED_LITERAL : ANY_LITERAL)) {
        struct found_key found = judge_keyless(finder, chosen, row.opening);
        found.is_empty = argument_has_literal(chosen.text, ANY_LITERAL);
        return found;
    }

    finder->path.len = 0;
    buffer_add_span(&finder->path, row.opening);
    buffer_add_char(&finder->path, ' ');
    const struct found_key found = descend(finder, chosen);
    if (finder->first_path.len == 0)
        buffer_add_span(&finder->first_path, buffer_span(&finder->path));
    if (found.problem || span_equals(buffer_span(&finder->path), buffer_span(&finder->first_path)))
        return found;
    return (struct found_key){
        .problem = "has its key in another place, or inside other macros, than the first key",
        .name = first_name(elements_at(finder->elements, index)->text)};
}

void key_finder_close(struct key_finder *finder)
{
    buffer_free(&finder->path);
    buffer_free(&finder->first_path);
}
