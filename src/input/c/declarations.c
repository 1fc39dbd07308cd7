#include "input/c/declarations.h"

#include <stdlib.h>

#include "input/c/preprocessor/includes.h"
#include "support/memory.h"

struct declaration_state {
    size_t depth;        /* how many brackets are open */
    bool in_initializer; /* after a '=' outside brackets, and before the next ',' or ';' there */
    bool after_type;     /* the last token may be the end of a type */
    bool after_tag_keyword;
    bool opens_namespace; /* a '{' here would open a namespace or extern "C" */
    bool after_opening;   /* the last token is a '(' */

    enum { OUTSIDE_ENUM, IN_ENUM_HEAD, BEFORE_ENUMERATOR, AFTER_ENUMERATOR } enum_part;
    size_t enum_depth; /* the depth of the keyword "enum" */
    bool after_attribute;
};

struct declarations {
    struct request *request;
    struct declaration_state at;
    struct buffer saved; /* for directive_rewind() */

    /* The last token, if it is a name that the next token may show to be declared. */
    struct token candidate;
    enum { NO_CANDIDATE, MAYBE_DECLARATOR, MAYBE_TAG, MAYBE_ENUMERATOR } candidate_kind;

    size_t directive_len; /* how many tokens of the current directive have been seen, or 0 */
    enum directive_kind directive_kind;
};

/* In an expression, one name directly follows another only if the first is one of these
   keywords. */
static bool starts_expression(struct span word)
{
    static const char *const words[] = {"return",    "case",     "sizeof",   "else", "do",  "goto",
                                        "throw",     "new",      "delete",   "not",  "and", "or",
                                        "co_return", "co_yield", "co_await", NULL};
    return names_find(words, word) >= 0;
}

static bool is_tag_keyword(struct span word)
{
    static const char *const words[] = {"struct", "union", "enum", "class", NULL};
    return names_find(words, word) >= 0;
}

/* After cc -E, the input may hold the output of an earlier run, whose names are no clash. */
static void add_name(const struct declarations *declarations, const struct token *name)
{
    struct request *const request = declarations->request;
    const char *const file = origins_find(&request->origins, name->place.line).file;
    if (!file || !includes_is_output(request, span_of(file)))
        symbols_add(&request->declared_names, name->text, sizeof(struct span));
}

/* `next` is the symbol of the token after the candidate. In "enum colour_id id", the tag is only
   used. Among enumerators, a name before '(' is a macro call. */
static void settle_candidate(struct declarations *declarations, char next)
{
    const char *const endings = declarations->candidate_kind == MAYBE_TAG ? "{:" : "{:;,=()[";
    if (declarations->candidate_kind == MAYBE_ENUMERATOR
            ? next != '('
            : declarations->candidate_kind != NO_CANDIDATE && next != '\0' && strchr(endings, next))
        add_name(declarations, &declarations->candidate);
    declarations->candidate_kind = NO_CANDIDATE;
}

/* An enumerator is a name that follows the enum's '{', or a comma directly inside its braces. Call
   this before the token changes the depth. */
static void follow_enum(struct declaration_state *at, const struct token *token)
{
    const char c = token->symbol;
    if (at->enum_part == IN_ENUM_HEAD && at->depth == at->enum_depth && c != '\0' && c != ':') {
        const bool stays_in_head = c == '(' ? at->after_attribute : c == '[';
        at->enum_part = c == '{' ? BEFORE_ENUMERATOR : stays_in_head ? IN_ENUM_HEAD : OUTSIDE_ENUM;
    } else if (at->enum_part >= BEFORE_ENUMERATOR && at->depth == at->enum_depth + 1) {
        at->enum_part = c == '}' ? OUTSIDE_ENUM : c == ',' ? BEFORE_ENUMERATOR : AFTER_ENUMERATOR;
    } else if (at->enum_part < BEFORE_ENUMERATOR && span_is(token->text, "enum")) {
        at->enum_part = IN_ENUM_HEAD;
        at->enum_depth = at->depth;
    }
    at->after_attribute = span_starts(token->text, "_") || span_is(token->text, "enum");
}

/* A name is declared if it follows a type. Among statements, a '*' or ',' before a name may be an
   operator, so those count only outside brackets, or as in int (*name)(void). */
static void follow_declaration(struct declaration_state *at, const struct token *token)
{
    const bool is_name = token->kind == C_NAME;
    /* The braces of extern "C" and of a namespace hold declarations, as the file itself does. */
    const bool is_outermost = at->depth == 0;
    if (token->symbol != '{' || !at->opens_namespace)
        at->depth = token_depth_after(token, at->depth);
    at->opens_namespace =
        is_outermost && (token->kind == C_STRING || span_is(token->text, "namespace") ||
                         (at->opens_namespace && (is_name || span_is(token->text, "::"))));
    if (is_outermost && token->symbol != '\0' && strchr("=,;", token->symbol))
        at->in_initializer = token->symbol == '=';
    const bool is_in_declaration = at->depth == 0 && !at->in_initializer;
    if (is_name)
        at->after_type = !starts_expression(token->text);
    else if (token->symbol == '*')
        at->after_type =
            is_in_declaration || (at->depth == 1 && at->after_opening && !at->in_initializer);
    else
        at->after_type =
            is_in_declaration && token->symbol != '\0' && strchr("},&>", token->symbol);
    at->after_tag_keyword = is_name && is_tag_keyword(token->text);
    at->after_opening = token->symbol == '(';
}

static void take_in_directive(struct declarations *declarations, const struct token *token)
{
    declarations->directive_len++;
    if (declarations->directive_len == 2) {
        const struct directive directive = {.kind = directive_kind_of(token->text)};
        declarations->directive_kind = directive.kind;
        directive_rewind(&directive, &declarations->saved, &declarations->at,
                         sizeof declarations->at);
    } else if (declarations->directive_len == 3 && token->kind == C_NAME &&
               declarations->directive_kind == DIRECTIVE_DEFINE) {
        add_name(declarations, token);
    }
}

void declarations_take(void *context, const struct token *token)
{
    struct declarations *const declarations = context;
    struct declaration_state *const at = &declarations->at;
    settle_candidate(declarations, token->symbol);
    if (token->starts_line)
        declarations->directive_len = 0;
    if (declarations->directive_len > 0 || token_starts_directive(token)) {
        take_in_directive(declarations, token);
        return;
    }
    if (token->kind == C_NAME && (at->enum_part == BEFORE_ENUMERATOR || at->after_type)) {
        declarations->candidate = *token;
        declarations->candidate_kind = at->enum_part == BEFORE_ENUMERATOR ? MAYBE_ENUMERATOR
                                       : at->after_tag_keyword            ? MAYBE_TAG
                                                                          : MAYBE_DECLARATOR;
    }
    follow_enum(at, token);
    follow_declaration(at, token);
}

struct declarations *declarations_open(struct request *request)
{
    struct declarations *const declarations = memory_array(1, sizeof *declarations);
    declarations->request = request;
    return declarations;
}

void declarations_close(struct declarations *declarations)
{
    buffer_free(&declarations->saved);
    free(declarations);
}
