#include "input/c/arrays/key_finder.h"

#include "syntax/c_syntax.h"

/* A group is a list of items in brackets: {a, b}, NAME(a, b) or NAME{a, b}. */
struct group {
    struct span opening;  /* the NAME, or "{"; empty if the text is not a group */
    struct tokens tokens; /* just after the opening bracket */
    char closer;
};

/* The item of a group that may hold the key. */
struct item {
    struct argument text; /* has no tokens if there is no such item */
    size_t number;        /* counts from 1; 0 if a designator names the item */
    struct span member;   /* what is left of the member's code, for use inside this item */
    const char *problem;  /* as in struct call */
    bool may_be_hidden;   /* some item is a name, which may be a macro for several items */
};

/* The literal in sizeof("abc") - 1 does not count, because that field is a number. */
static bool has_token(struct argument text, bool (*is_wanted)(const struct token *token))
{
    bool after_sizeof = false;
    for (size_t i = 0; i < text.len; i++) {
        const struct token token = tokens_take(&text.tokens);
        if (is_wanted(&token) && !after_sizeof)
            return true;
        after_sizeof = span_is(token.text, "sizeof") || (after_sizeof && token.symbol == '(');
    }
    return false;
}

static bool is_literal(const struct token *token)
{
    return token->kind == C_STRING || token->kind == C_RAW_STRING;
}

static bool is_filled_literal(const struct token *token)
{
    return is_literal(token) && !span_is(token->text, "\"\"");
}

/* Whether the text has only null pointers and zeros, as in STR(NULL) or {0, NULL}. */
static bool is_all_null(struct argument text)
{
    if (argument_is_null(text))
        return true;
    size_t nulls = 0;
    for (size_t i = 0; i < text.len; i++) {
        const bool is_null = argument_is_null((struct argument){text.tokens, 1});
        const struct token token = tokens_take(&text.tokens);
        if (!is_null && token.kind != C_PUNCTUATOR && text.tokens.next.symbol != '(')
            return false;
        nulls += is_null;
    }
    return nulls > 0;
}

static struct group group_of(struct argument text)
{
    struct group group = {span_of("{"), text.tokens, '}'};
    /* A row always ends with its closing brace, but `len` may stop early, at a directive. */
    if (text.len > 0 && tokens_skip(&group.tokens, '{'))
        return group;
    size_t name_len = 0;
    while (name_len < text.len &&
           (text.tokens.next.kind == C_NAME || span_is(text.tokens.next.text, "::"))) {
        group.opening = tokens_take(&text.tokens).text;
        name_len++;
    }
    text.len -= name_len;
    const char bracket = text.tokens.next.symbol;
    if (name_len == 0 || (bracket != '(' && bracket != '{') ||
        argument_bracket_len(text) != text.len)
        return (struct group){.opening = span_of("")};
    tokens_take(&text.tokens);
    return (struct group){group.opening, text.tokens, bracket == '(' ? ')' : '}'};
}

/* Returns the first step of a member's code, such as .name or [2]. */
static struct span first_step(struct span member)
{
    const size_t len = 1 + span_take_word(span_drop(member, 1)).len;
    return span_take(member, len + span_starts(member, "["));
}

/* Returns the number of the item that a first step such as [2] chooses, or else 0. */
static size_t indexed_item(struct span member)
{
    uint64_t index = 0;
    const struct span digits = span_take_word(span_drop(member, 1));
    const bool is_index = span_starts(member, "[") && !integer_parse(digits, FKS_UINT16, &index);
    return is_index ? (size_t)index + 1 : 0;
}

/* Takes a designator such as ".name.data =" off an item. If `*member` starts with the same steps,
   takes them off `*member` too, and returns true. */
static bool take_designator(struct argument *item, struct span *member)
{
    struct span rest = *member;
    bool matches = true;
    while (item->len > 2 && tokens_skip(&item->tokens, '.')) {
        const struct span step = first_step(rest);
        matches &= span_equals(span_drop(step, 1), tokens_take(&item->tokens).text);
        rest = span_drop(rest, step.len);
        item->len -= 2;
    }
    item->len -= tokens_skip(&item->tokens, '=');
    *member = matches ? rest : *member;
    return matches;
}

/* Chooses the item that a designator names. Failing that, chooses item `number`, or if that is 0,
   the first item for which `is_wanted` accepts a token. */
static struct item choose_item(struct group group, struct span member, size_t number,
                               bool (*is_wanted)(const struct token *token))
{
    struct item chosen = {.member = member};
    struct call call = {&group.tokens, .closer = group.closer};
    if (group.closer == '}') {
        chosen.member = span_drop(member, first_step(member).len);
        number = indexed_item(member) > 0 ? indexed_item(member) : number;
    }
    struct argument text;
    for (size_t at = 1; argument_take(&call, &text); at++) {
        if (text.tokens.next.symbol == '.') {
            if (take_designator(&text, &member))
                return (struct item){text, .member = member};
        } else if (chosen.number == 0 && (number > 0 ? at == number : has_token(text, is_wanted))) {
            chosen.text = text;
            chosen.number = at;
        } else {
            chosen.may_be_hidden |= argument_has(text, C_NAME) && !argument_is_null(text);
        }
    }
    chosen.problem = chosen.number == 0 ? call.problem : NULL;
    return chosen;
}

/* An element that is not a group is its own first field. `*opening` gets that of the group. */
static struct item choose_field(const struct element *element, struct span member, size_t number,
                                struct span *opening)
{
    const struct argument text = argument_without_casts(element->text);
    const struct group group = group_of(text);
    *opening = group.opening;
    if (group.opening.len > 0)
        return choose_item(group, member, number, is_filled_literal);
    return (struct item){text, 1, .member = member};
}

bool key_finder_has_literal(const struct element *element, size_t number)
{
    struct span opening;
    const struct item item = choose_field(element, span_of(""), number, &opening);
    return item.number == number && has_token(item.text, is_filled_literal);
}

/* The key is in the first field that holds a string in any element. One element is not enough to go
   by, because in {NULL, "help"} the key is null. */
struct key_finder key_finder_open(const struct elements *elements, const struct branches *branches,
                                  struct span member, size_t field)
{
    struct key_finder finder = {elements, branches, member, .opening = span_of("{")};
    for (uint32_t i = 0; i < elements->count && finder.field != (field > 0 ? field : 1); i++) {
        struct span opening;
        const struct item item = choose_field(elements_at(elements, i), member, field, &opening);
        if (item.number > 0 && has_token(item.text, is_filled_literal) &&
            (finder.field == 0 || item.number < finder.field)) {
            finder.field = item.number;
            finder.opening = opening;
        }
    }
    finder.field = field > 0 ? field : finder.field > 0 ? finder.field : 1;
    return finder;
}

/* Whether this file defines `name` as a macro that is likely to make a key. */
static bool is_string_macro(const struct key_finder *finder, struct span name)
{
    const struct change *const change = symbols_find(&finder->branches->changes, name);
    return change && change->makes_string;
}

/* Goes down through the groups in `item` to the literal, and adds each group to the path. */
static struct found_key descend(struct key_finder *finder, struct item item)
{
    for (size_t depth = 0; depth < C_MAX_NESTING; depth++) {
        const struct argument text = argument_without_casts(item.text);
        if (argument_is_only_strings(text))
            return (struct found_key){.literal = text};
        const struct group group = group_of(text);
        if (group.opening.len == 0)
            break;
        item = choose_item(group, item.member, 0, is_literal);
        buffer_add_span(&finder->path, group.opening);
        buffer_format(&finder->path, " %zu ", item.number);
    }
    return (struct found_key){
        .problem = "has a key that is not just a literal of char, as in PREFIX \"x\" or L\"x\"",
        .may_be_macro = argument_has(item.text, C_NAME)};
}

/* Judges an element that has no literal in the key's field. */
static struct found_key judge_keyless(const struct key_finder *finder, struct item item,
                                      struct span opening, bool is_last)
{
    const bool is_like_others =
        opening.len == 0 || span_is(opening, "{") || span_equals(opening, finder->opening);
    const bool is_null = item.text.len > 0 ? is_all_null(item.text) : !item.may_be_hidden;
    const bool may_end_array = is_last && !is_string_macro(finder, opening) &&
                               !is_string_macro(finder, item.text.tokens.next.text);
    if ((is_null && is_like_others) || may_end_array)
        return (struct found_key){0};
    return (struct found_key){.problem = "has no string literal where the key should be",
                              .may_be_macro = argument_has(item.text, C_NAME) ||
                                              item.may_be_hidden || !is_like_others};
}

struct found_key key_finder_find(struct key_finder *finder, uint32_t index)
{
    const bool is_last = index + 1 == finder->elements->count;
    struct span opening;
    const struct item item =
        choose_field(elements_at(finder->elements, index), finder->member, finder->field, &opening);
    if (item.problem)
        return (struct found_key){.problem = item.problem, .is_cut_short = true};
    if (!has_token(item.text, is_last ? is_filled_literal : is_literal))
        return judge_keyless(finder, item, opening, is_last);

    finder->path.len = 0;
    buffer_add_span(&finder->path, opening);
    buffer_add_char(&finder->path, ' ');
    const struct found_key found = descend(finder, item);
    if (!finder->has_first_path)
        buffer_add_span(&finder->first_path, buffer_span(&finder->path));
    finder->has_first_path = true;
    if (found.problem || span_equals(buffer_span(&finder->path), buffer_span(&finder->first_path)))
        return found;
    return (struct found_key){
        .problem = "has its key in another place, or inside other macros, than the first key",
        .may_be_macro = argument_has(elements_at(finder->elements, index)->text, C_NAME)};
}

void key_finder_close(struct key_finder *finder)
{
    buffer_free(&finder->path);
    buffer_free(&finder->first_path);
}
