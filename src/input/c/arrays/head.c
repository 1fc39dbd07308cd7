#include "input/c/arrays/head.h"

#include "syntax/c_syntax.h"

/* Takes the dimensions after a name, and returns `type` with those dimensions added. */
static struct type take_dimensions(struct type type, struct tokens *tokens)
{
    for (; tokens->next.symbol == '['; type.dimensions++) {
        type.container = NO_CONTAINER;
        tokens_skip_brackets(tokens);
        types_skip_attributes(tokens);
    }
    return type;
}

/* Takes the dimensions, any attributes such as PROGMEM, and the '=', which C++ may leave out.
   Returns whether an initializer follows. */
static bool take_head(struct declaration *declaration, struct token name, struct tokens *tokens,
                      struct array_head *head)
{
    struct tokens size = *tokens;
    *head = (struct array_head){name, take_dimensions(declaration->type, tokens),
                                .is_unsized = tokens_skip(&size, '[') && size.next.symbol == ']'};
    if (declaration->in_parentheses && !tokens_skip(tokens, ')'))
        return false;
    while (tokens->next.kind == C_NAME) {
        tokens_take(tokens);
        if (tokens->next.symbol == '(')
            tokens_skip_brackets(tokens);
    }
    tokens_skip(tokens, '=');
    declaration->goes_on_after_braces = true;
    /* Without the empty [], this could be an assignment, as in: else names[0] = "red"; */
    if (head->is_unsized && tokens->next.kind == C_STRING)
        head->problem = "is a single string";
    return tokens->next.symbol == '{' || head->problem;
}

/* Whether the name that was just taken, with `next` after it, may be that of an array. */
static bool may_name_array(const struct declaration *declaration, char next)
{
    const bool is_container =
        declaration->type.container != NO_CONTAINER && declaration->angles == 0;
    return next == '[' || (is_container && (next == '=' || next == '{'));
}

/* A std::array inside another container is one more dimension. */
static void take_container_name(struct declaration *declaration, struct span name,
                                const struct token *next)
{
    static const char *const others[] = {
        "vector", "map", "set", "unordered_map", "unordered_set", "initializer_list", NULL};
    /* Since C++17, std::array needs no template arguments. */
    const bool is_array = span_is(name, "array") && (next->symbol == '<' || next->kind == C_NAME);
    if (!is_array && (next->symbol != '<' || names_find(others, name) < 0))
        return;
    declaration->type.dimensions++;
    /* The elements then have the type of the literals. */
    declaration->type.is_char |= next->kind == C_NAME;
    if (declaration->type.container == NO_CONTAINER)
        declaration->type.container = is_array ? STD_ARRAY : OTHER_CONTAINER;
}

static void take_declared_name(struct head_search *search, struct span name, struct tokens *tokens)
{
    static const char *const tag_keywords[] = {"struct", "class", "union", NULL};
    struct declaration *const current = &search->current;
    const bool is_tag_keyword = names_find(tag_keywords, name) >= 0 && !current->is_enum;
    if (is_tag_keyword) {
        current->type.is_struct = current->is_in_struct_head = true;
        current->type.body = (struct struct_body){span_of(""), .is_union = span_is(name, "union")};
    } else if (current->after_tag_keyword) {
        current->type.body.tag = name;
    } else if (span_is(name, "using")) {
        current->alias = tokens_take(tokens).text;
        current->alias.len = tokens->next.symbol == '=' ? current->alias.len : 0;
    } else {
        take_container_name(current, name, &tokens->next);
        types_apply_name(&search->types, name, &current->type);
    }
    current->is_typedef |= span_is(name, "typedef");
    current->is_enum |= span_is(name, "enum");
    current->after_tag_keyword = is_tag_keyword;
}

/* `after` are the tokens after the '{'. */
static void open_braces(struct head_search *search, struct tokens after)
{
    struct declaration *const current = &search->current;
    struct struct_body *const body = &current->type.body;
    if (current->is_in_struct_head) {
        current->goes_on_after_braces = true;
        body->tokens = after;
        if (body->tag.len > 0)
            types_add_body(&search->types, *body);
    }
    current->is_in_struct_head = current->after_tag_keyword = false;
    if (search->depth++ < C_MAX_NESTING)
        buffer_append(&search->outer, current, sizeof *current);
    *current = (struct declaration){0};
}

static void close_braces(struct head_search *search)
{
    struct declaration *const current = &search->current;
    *current = (struct declaration){0};
    if (search->depth == 0 || --search->depth >= C_MAX_NESTING)
        return;
    search->outer.len -= sizeof *current;
    const struct declaration *const outer = (void *)(search->outer.data + search->outer.len);
    if (outer->goes_on_after_braces)
        *current = *outer;
}

static void take_head_punctuator(struct head_search *search, const struct token *token,
                                 struct tokens *tokens)
{
    struct declaration *const current = &search->current;
    const size_t closed = span_is(token->text, ">>") ? 2 : token->symbol == '>';
    current->angles += token->symbol == '<' && current->type.container != NO_CONTAINER;
    current->angles -= closed < current->angles ? closed : current->angles;
    if (token->symbol == '*' && !current->type.is_pointer &&
        current->type.container == NO_CONTAINER)
        current->type.dimensions = 0;
    current->type.is_pointer |= token->symbol == '*';
    current->type.body.is_in_doubt |= token->symbol == ':' && current->is_in_struct_head;

    if (token->symbol == '{') {
        open_braces(search, *tokens);
    } else if (token->symbol == '}') {
        close_braces(search);
    } else if (token->symbol == '[' && current->alias.len > 0) {
        current->type.dimensions++;
    } else if (token->symbol == ';') {
        if (current->alias.len > 0)
            types_add_alias(&search->types, current->alias, current->type);
        *current = (struct declaration){0};
    } else if ((token->symbol == ')' || token->symbol == '=') && current->angles == 0) {
        /* The braces after a list of parameters are a function's body. */
        current->goes_on_after_braces = token->symbol == '=';
        current->is_in_struct_head = false;
        if (token->symbol == ')')
            current->type.container = NO_CONTAINER;
    }
}

bool head_search_take(struct head_search *search, struct tokens *tokens, struct array_head *head)
{
    struct declaration *const current = &search->current;
    const struct token token = tokens_take(tokens);
    types_skip_attributes(tokens);
    const char next = tokens->next.symbol;
    const bool may_be_declared =
        token.kind == C_NAME && current->after_type && !current->after_tag_keyword;
    if (may_be_declared && current->is_typedef && (next == ';' || next == ',' || next == '[')) {
        types_add_alias(&search->types, token.text, take_dimensions(current->type, tokens));
    } else if (may_be_declared && current->alias.len == 0 && may_name_array(current, next)) {
        current->is_in_struct_head = false;
        return take_head(current, token, tokens, head);
    } else if (token.kind == C_NAME) {
        take_declared_name(search, token.text, tokens);
    } else {
        take_head_punctuator(search, &token, tokens);
    }
    const bool is_other =
        may_be_declared && (next == '=' || (next == '{' && !current->is_in_struct_head));
    *head = (struct array_head){token, .problem = "is not declared as an array"};
    current->in_parentheses = current->after_star && token.symbol == '(';
    current->after_star = token.symbol == '*';
    current->after_type = token.kind == C_NAME || current->in_parentheses ||
                          span_is(token.text, "::") || span_is(token.text, ">>") ||
                          (token.symbol != '\0' && strchr("*}>,)", token.symbol));
    return is_other;
}

void head_search_free(struct head_search *search)
{
    types_free(&search->types);
    buffer_free(&search->outer);
}
