#include "input/c/arrays/elements.h"

#include "syntax/c_syntax.h"

void elements_refuse(struct place place, const char *problem)
{
    diag_fatal(place, "cannot read this element for certain: it %s", problem);
}

static void refuse_and_advise(const struct reader *reader, struct place place, const char *problem)
{
    elements_refuse(place, problem);
    includes_advise_preprocessor(&reader->includes, place);
}

static void take_designator(struct tokens *tokens, struct buffer *designator)
{
    const struct place place = tokens->next.place;
    designator->len = 0;
    if (!tokens_skip(tokens, '['))
        return;
    struct call brackets = {tokens, .closer = ']'};
    struct argument subscript = {0};
    argument_take(&brackets, &subscript);
    argument_spell(subscript, designator);
    if (!brackets.has_ended || subscript.len == 0 || !tokens_skip(tokens, '=') ||
        span_contains(buffer_span(designator), "..."))
        diag_fatal(place,
                   "cannot read this designator; write one subscript, as in [NAME] = ELEMENT");
}

static bool ends_element(const struct token *token)
{
    return token->symbol == ',' || token->symbol == '}' || token_starts_directive(token);
}

/* After the ')' of a call, these tokens cannot go on with the same element. */
static bool starts_element(const struct token *token)
{
    return token->symbol == '{' || token->symbol == '[' || token->kind == C_NAME;
}

/* Takes an element, and returns its text. There may be directives inside its brackets, provided
   that it ends in the branch where it began. */
static struct argument take_element_text(struct reader *reader, struct place place)
{
    struct tokens *const tokens = &reader->tokens;
    struct argument text = {.tokens = *tokens};
    const bool is_row = tokens->next.symbol == '{';
    const bool is_call = tokens->next.kind == C_NAME;
    const uint32_t branch = reader->branches.current;
    struct buffer saved = {0};
    bool has_directive = false;
    bool stays_in_branch = true;
    size_t depth = 0;
    while (tokens_remain(tokens) && (depth > 0 || !ends_element(&tokens->next))) {
        struct directive directive;
        if (reader_take_directive(reader, &directive)) {
            stays_in_branch &= directive_rewind(&directive, &saved, &depth, sizeof depth);
            has_directive = true;
            continue;
        }
        const struct token token = tokens_take(tokens);
        depth = token_depth_after(&token, depth);
        text.len += !has_directive;
        if (depth > C_MAX_NESTING + 1)
            elements_refuse(place, "has brackets that nest too deeply: the limit is 256 levels");
        if (depth == 0 &&
            (is_row || (token.symbol == ')' && is_call && starts_element(&tokens->next))))
            break;
    }
    if (!stays_in_branch || reader->branches.current != branch)
        refuse_and_advise(reader, place, "starts and ends in different branches of an #if");
    buffer_free(&saved);
    return text;
}

static void take_element(struct reader *reader, struct elements *elements,
                         struct buffer *designator)
{
    struct element element = {.place = reader->tokens.next.place,
                              .branch = reader->branches.current};
    branches_hold_entry(&reader->branches);
    take_designator(&reader->tokens, designator);
    element.text = take_element_text(reader, element.place);
    buffer_append(&elements->list, &element, sizeof element);
    string_list_add(&elements->designators, buffer_span(designator));
    elements->has_designators |= designator->len > 0;
    elements->count++;
}

static void check_directive(struct reader *reader, const struct directive *directive)
{
    static const char *const harmless[] = {"", "pragma", "error", "warning", "line", "ident", NULL};
    if (directive->kind == DIRECTIVE_OTHER && names_find(harmless, directive->keyword) < 0)
        refuse_and_advise(reader, directive->place, "is a directive that fksgen does not know");
    else if (directive->kind == DIRECTIVE_INCLUDE && settings_needs_subscripts(reader->settings))
        refuse_and_advise(reader, directive->place,
                          "is an #include, which may hold any number of elements");
    else if (directive->kind == DIRECTIVE_INCLUDE)
        includes_warn(&reader->includes, directive);
}

static void refuse_missing_comma(const struct reader *reader, const struct element *last)
{
    const struct token first = last->text.tokens.next;
    if (first.kind == C_NAME)
        diag_fatal(last->place,
                   "no comma follows %s, so that macro may carry its own, and may stand for any "
                   "number of elements",
                   diag_quote(first.text).text);
    else
        elements_refuse(reader->tokens.next.place, "has no comma before it");
    includes_advise_preprocessor(&reader->includes, last->place);
}

/* Reads from just after a '{' to just after its '}'. */
static void take_list(struct reader *reader, struct elements *elements)
{
    struct tokens *const tokens = &reader->tokens;
    struct buffer saved = {0};
    struct buffer designator = {0};
    bool needs_comma = false;
    while (tokens_remain(tokens) && tokens->next.symbol != '}') {
        struct directive directive;
        if (reader_take_directive(reader, &directive)) {
            if (!directive_rewind(&directive, &saved, &needs_comma, sizeof needs_comma))
                refuse_and_advise(reader, directive.place,
                                  "follows an #else whose #if is outside the array");
            else
                check_directive(reader, &directive);
        } else if (tokens_skip(tokens, ',')) {
            needs_comma = false;
        } else if (needs_comma) {
            refuse_missing_comma(reader, elements_at(elements, elements->count - 1));
        } else {
            take_element(reader, elements, &designator);
            needs_comma = true;
        }
    }
    const struct token brace = tokens_take(tokens);
    if (brace.kind == C_END)
        diag_fatal(elements->head->name.place, "this array is never closed");
    else if (saved.len > 0 && !diag_stopped())
        diag_fatal(brace.place, "this array ends under an #if that starts inside it");
    buffer_free(&saved);
    buffer_free(&designator);
}

/* A std::array is a struct around an array. If its initializer starts with a second '{', that brace
   opens the inner array, and not a row. */
static void take_std_array(struct reader *reader, struct elements *elements)
{
    const bool has_inner_braces = tokens_skip(&reader->tokens, '{');
    take_list(reader, elements);
    if (has_inner_braces) {
        tokens_skip(&reader->tokens, ',');
        if (!tokens_skip(&reader->tokens, '}'))
            diag_fatal(reader->tokens.next.place,
                       "expected '}'; the rows of a std::array need a second pair of braces "
                       "around them all");
    } else if (elements->count > 0 && elements_at(elements, 0)->text.tokens.next.symbol == '{') {
        refuse_and_advise(reader, elements_at(elements, 0)->place,
                          "may be the whole of the std::array, or only one row");
    }
}

/* In char names[][8], the last dimension belongs to the string. */
static struct members members_of(const struct types *types, struct type type,
                                 enum fks_key_type key_type)
{
    const bool is_struct = type.is_struct && !type.is_pointer;
    const bool may_hold_text = key_type == FKS_STRING && !type.is_pointer && !is_struct;
    if (type.dimensions > 1U + may_hold_text)
        return (struct members){0};
    return is_struct ? types_members(types, type.body) : (struct members){.width = 1};
}

struct elements elements_split(struct reader *reader, const struct array_head *head,
                               const struct types *types)
{
    struct elements elements = {.head = head, .branch = reader->branches.current};
    elements.members = members_of(types, head->type, reader->settings->key_type);
    tokens_take(&reader->tokens);
    (head->type.container == STD_ARRAY ? take_std_array : take_list)(reader, &elements);
    return elements;
}

void elements_free(struct elements *elements)
{
    buffer_free(&elements->list);
    string_list_free(&elements->designators);
    symbols_free(&elements->members.list);
}
