#include "input/c/constants/enum_search.h"

#include "syntax/c_syntax.h"

#include "input/c/preprocessor/directive.h"

/* A scope is a pair of braces, or the "a::" in a::b. Scope 0 is the file. */
struct scope {
    struct span name;    /* the name of a namespace or class, or empty */
    uint32_t within;     /* the nearest scope around it that has a name, or 0 */
    uint32_t outer;      /* the scope to return to at the '}' */
    uint32_t definition; /* for an enum's body, its definition's number; otherwise 0 */
    bool is_typedef;
};

/* A "head" is the text from a keyword such as enum or struct to the '{' that may follow. */
struct head {
    enum { HEAD_OF_ENUM, HEAD_OF_CLASS, HEAD_OF_NAMESPACE } kind;
    struct span name;
    struct span earlier_name;
    struct place place;
    uint32_t within;
    bool is_scoped;
};

struct enum_search_state {
    enum { IN_CODE, IN_HEAD, IN_BASE, IN_TYPEDEF_NAMES } part;
    size_t depth; /* how many brackets are open in a part that is skipped */
    uint32_t scope;
    bool is_typedef;
    struct head head;
    uint32_t definition; /* the enum whose typedef names are being read */
    bool is_pointer;
    /* In the body of an enum: */
    bool after_enumerator; /* there has been no comma since the last enumerator */
    size_t value_depth;    /* how many brackets are open in the enumerator's value */
};

static struct scope *scope_at(const struct enum_search *search, uint32_t number)
{
    struct scope *const scopes = (void *)search->scopes.data;
    return &scopes[number];
}

static uint32_t add_scope(struct enum_search *search, struct scope scope)
{
    buffer_append(&search->scopes, &scope, sizeof scope);
    return (uint32_t)(search->scopes.len / sizeof scope) - 1;
}

static uint32_t named_scope(const struct enum_search *search, uint32_t number)
{
    return scope_at(search, number)->name.len > 0 ? number : scope_at(search, number)->within;
}

static uint32_t definition_count(const struct enum_search *search)
{
    return (uint32_t)(search->definitions.len / sizeof(struct enum_definition));
}

/* Definitions are numbered from 1. */
static struct enum_definition *definition_at(const struct enum_search *search, size_t number)
{
    struct enum_definition *const definitions = (void *)search->definitions.data;
    return &definitions[number - 1];
}

static bool is_wanted(const struct enum_search *search, struct span name, uint32_t within)
{
    for (struct span wanted = search->wanted; name.len > 0 && name.len <= wanted.len;) {
        if (!span_equals(span_drop(wanted, wanted.len - name.len), name))
            return false;
        wanted.len -= name.len;
        if (!span_ends(wanted, "::"))
            return wanted.len == 0;
        wanted.len -= 2;
        name = scope_at(search, within)->name;
        within = scope_at(search, within)->within;
    }
    return false;
}

static void name_definition(struct enum_search *search, uint32_t number, struct span name)
{
    struct enum_definition *const definition = definition_at(search, number);
    if (name.len > 0 && !span_equals(name, definition->tag))
        name_list_add(&search->names, name);
    definition->name = definition->name.len > 0 ? definition->name : name;
    definition->is_wanted |= is_wanted(search, name, definition->scope);
    search->has_wanted_name |= definition->is_wanted;
}

/* Starts a definition, unless one is still open. Each branch of an #if may have its own head for
   the same body. */
static uint32_t open_definition(struct enum_search *search, const struct head *head,
                                const struct token *brace)
{
    if (definition_count(search) == 0 ||
        definition_at(search, definition_count(search))->is_closed) {
        const struct enum_definition definition = {.brace = brace->source.data,
                                                   .place = head->place,
                                                   .scope = head->within,
                                                   .is_scoped = head->is_scoped};
        buffer_append(&search->definitions, &definition, sizeof definition);
    }
    const uint32_t number = definition_count(search);
    name_definition(search, number, head->name);
    if (definition_at(search, number)->tag.len == 0)
        definition_at(search, number)->tag = head->name;
    return number;
}

static void open_scope(struct enum_search *search, struct enum_search_state *at,
                       const struct token *brace)
{
    struct scope scope = {
        .within = named_scope(search, at->scope), .outer = at->scope, .is_typedef = at->is_typedef};
    if (at->part != IN_CODE && at->head.kind == HEAD_OF_ENUM) {
        scope.definition = open_definition(search, &at->head, brace);
    } else if (at->part != IN_CODE) {
        scope.name = at->head.name;
        scope.within = at->head.within;
    }
    *at = (struct enum_search_state){.scope = add_scope(search, scope)};
}

static void close_scope(struct enum_search *search, struct enum_search_state *at)
{
    const struct scope *const scope = scope_at(search, at->scope);
    *at = (struct enum_search_state){.scope = scope->outer, .definition = scope->definition};
    if (scope->definition == 0)
        return;
    struct enum_definition *const definition = definition_at(search, scope->definition);
    definition->is_closed = true;
    /* This enum has no name, so messages list it by its first enumerator. */
    if (!scope->is_typedef && definition->name.len == 0 &&
        definition->first_enumerator.kind != C_END)
        name_list_add(&search->names, definition->first_enumerator.text);
    at->part = scope->is_typedef ? IN_TYPEDEF_NAMES : IN_CODE;
}

static void take_other_code(struct enum_search *search, struct enum_search_state *at,
                            const struct token *token)
{
    static const char *const keywords[] = {"enum", "namespace", "struct", "class", "union", NULL};
    const int keyword = token->kind == C_NAME ? names_find(keywords, token->text) : -1;
    at->part = keyword >= 0 ? IN_HEAD : IN_CODE;
    if (keyword >= 0)
        at->head = (struct head){.kind = keyword == 0   ? HEAD_OF_ENUM
                                         : keyword == 1 ? HEAD_OF_NAMESPACE
                                                        : HEAD_OF_CLASS,
                                 .place = token->place,
                                 .within = named_scope(search, at->scope)};
    else if (token->symbol == '{')
        open_scope(search, at, token);
    else if (token->symbol == '}')
        close_scope(search, at);
    else if (token->symbol == ';' || span_is(token->text, "typedef"))
        at->is_typedef = token->symbol != ';';
}

/* Takes a name in a head. Returns false if the text turns out not to be a head, as in: enum colour
   pick(void) { */
static bool take_head_name(struct head *head, struct span name, bool is_call)
{
    if (is_call)
        return head->name.len == 0 || head->kind == HEAD_OF_NAMESPACE ||
               c_is_attribute_keyword(name);
    if (head->kind == HEAD_OF_ENUM && (span_is(name, "class") || span_is(name, "struct"))) {
        head->is_scoped = true;
    } else if (head->name.len == 0 ? !span_is(name, "inline")
                                   : head->kind != HEAD_OF_NAMESPACE && !span_is(name, "final")) {
        head->earlier_name = head->name;
        head->name = name;
    }
    return !span_is(name, "enum");
}

static void take_alias(struct enum_search *search, const struct head *head)
{
    if (head->kind != HEAD_OF_ENUM || head->earlier_name.len == 0 ||
        span_equals(head->name, head->earlier_name))
        return;
    name_list_add(&search->names, head->name);
    if (is_wanted(search, head->name, head->within)) {
        search->alias_of = head->earlier_name;
        search->has_wanted_name = true;
    }
}

/* The next three functions each take a token in one part of a declaration. They return false if the
   token ends that part, and must be read as ordinary code. */

static bool take_enum_head(struct enum_search *search, struct enum_search_state *at,
                           const struct token *token, bool is_call)
{
    struct head *const head = &at->head;
    if (token->kind == C_NAME)
        return take_head_name(head, token->text, is_call);
    if (span_is(token->text, "::") && head->name.len > 0) {
        head->within =
            add_scope(search, (struct scope){.name = head->name, .within = head->within});
        head->name.len = 0;
        return true;
    }
    if (token->symbol == ':')
        at->part = IN_BASE;
    else if (at->is_typedef && (token->symbol == ';' || token->symbol == ','))
        take_alias(search, head);
    return token->symbol == ':';
}

static bool take_base(const struct token *token)
{
    return token->symbol != ';' && token->symbol != ')' && token->symbol != '}';
}

static bool take_typedef_name(struct enum_search *search, struct enum_search_state *at,
                              const struct token *token, bool is_call)
{
    if (token->symbol == '*' || token->symbol == ',')
        at->is_pointer = token->symbol == '*';
    else if (token->kind == C_NAME && !is_call && !at->is_pointer)
        name_definition(search, at->definition, token->text);
    return token->kind == C_NAME || token->symbol == '*' || token->symbol == ',';
}

/* An enumerator is a name that follows the '{', or a comma outside brackets. */
static void take_in_body(struct enum_search *search, struct enum_search_state *at,
                         const struct token *token, bool is_call)
{
    struct enum_definition *const definition =
        definition_at(search, scope_at(search, at->scope)->definition);
    if (token->kind == C_NAME && !at->after_enumerator && !is_call) {
        if (definition->first_enumerator.kind == C_END)
            definition->first_enumerator = *token;
        definition->has_wanted_enumerator |= is_wanted(search, token->text, definition->scope);
    }
    at->value_depth = token_depth_after(token, at->value_depth);
    at->after_enumerator = token->symbol != ',' || at->value_depth > 0;
}

static void take_searched_token(struct enum_search *search, struct enum_search_state *at,
                                struct tokens *tokens)
{
    const struct token token = tokens_take(tokens);
    const bool is_call = tokens->next.symbol == '(';
    if (at->part == IN_CODE && scope_at(search, at->scope)->definition > 0)
        take_in_body(search, at, &token, is_call);
    if (at->part != IN_CODE && (at->depth > 0 || token.symbol == '(' || token.symbol == '['))
        at->depth = token_depth_after(&token, at->depth);
    else if (token.symbol == '{' && (at->part == IN_HEAD || at->part == IN_BASE))
        open_scope(search, at, &token);
    else if (!(at->part == IN_HEAD && take_enum_head(search, at, &token, is_call)) &&
             !(at->part == IN_BASE && take_base(&token)) &&
             !(at->part == IN_TYPEDEF_NAMES && take_typedef_name(search, at, &token, is_call)))
        take_other_code(search, at, &token);
}

void enum_search_run(struct enum_search *search, struct tokens tokens)
{
    struct enum_search_state at = {.part = IN_CODE};
    struct buffer saved = {0};
    add_scope(search, (struct scope){.name = span_of("")});
    for (struct directive directive; tokens_remain(&tokens);) {
        if (directive_take(&tokens, &directive))
            directive_rewind(&directive, &saved, &at, sizeof at);
        else
            take_searched_token(search, &at, &tokens);
    }
    buffer_free(&saved);
}

const struct enum_definition *enum_search_next(const struct enum_search *search, size_t *index)
{
    while (*index < definition_count(search)) {
        const struct enum_definition *const definition = definition_at(search, ++*index);
        if (search->wanted.len == 0 || definition->is_wanted ||
            (definition->has_wanted_enumerator && !search->has_wanted_name) ||
            (search->alias_of.len > 0 && span_equals(definition->tag, search->alias_of)))
            return definition;
    }
    return NULL;
}

bool enum_search_qualifier(const struct enum_search *search,
                           const struct enum_definition *definition, struct buffer *out)
{
    char text[ENUM_MAX_QUALIFIER];
    size_t start = sizeof text;
    const struct scope own = {.name = definition->tag, .within = definition->scope};
    for (const struct scope *scope = definition->is_scoped ? &own : scope_at(search, own.within);
         scope->name.len > 0; scope = scope_at(search, scope->within)) {
        if (scope->name.len + 2 > start)
            return false;
        start -= scope->name.len + 2;
        memcpy(text + start, scope->name.data, scope->name.len);
        memset(text + start + scope->name.len, ':', 2);
    }
    out->len = 0;
    buffer_append(out, text + start, sizeof text - start);
    return true;
}

void enum_search_free(struct enum_search *search)
{
    buffer_free(&search->definitions);
    buffer_free(&search->scopes);
}
