#include "input/c/declarations.h"

#include "input/c/directive.h"
#include "input/c/enum_search.h"

struct position {
    size_t depth;        /* how many brackets are open */
    bool in_initializer; /* after a '=' outside brackets, and before the next ',' or ';' there */
    bool after_type;     /* the last token may be the end of a type */
    bool after_tag_keyword;
    bool opens_namespace; /* a '{' here would open a namespace or extern "C" */
    bool after_opening;   /* the last token is a '(' */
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

/* A name is declared if it follows a type. Among statements, a '*' or ',' before a name may be an
   operator, so those count only outside brackets, or as in int (*name)(void). */
static void take_token(struct symbols *names, struct position *at, struct tokens *tokens)
{
    const struct token token = tokens_take(tokens);
    const char next = tokens->next.symbol;
    const bool is_name = token.kind == C_NAME;
    /* In "enum colour_id id", the tag is only used. */
    const bool ends_declarator =
        next != '\0' && strchr(at->after_tag_keyword ? "{:" : "{:;,=()[", next);
    if (is_name && at->after_type && ends_declarator)
        symbols_add(names, token.text, sizeof(struct span));

    /* The braces of extern "C" and of a namespace hold declarations, as the file itself does. */
    const bool is_outermost = at->depth == 0;
    if (token.symbol != '{' || !at->opens_namespace)
        at->depth = token_depth_after(&token, at->depth);
    at->opens_namespace =
        is_outermost && (token.kind == C_STRING || span_is(token.text, "namespace") ||
                         (at->opens_namespace && (is_name || span_is(token.text, "::"))));
    if (is_outermost && token.symbol != '\0' && strchr("=,;", token.symbol))
        at->in_initializer = token.symbol == '=';
    const bool is_in_declaration = at->depth == 0 && !at->in_initializer;
    if (is_name)
        at->after_type = !starts_expression(token.text);
    else if (token.symbol == '*')
        at->after_type =
            is_in_declaration || (at->depth == 1 && at->after_opening && !at->in_initializer);
    else
        at->after_type = is_in_declaration && token.symbol != '\0' && strchr("},&>", token.symbol);
    at->after_tag_keyword = is_name && is_tag_keyword(token.text);
    at->after_opening = token.symbol == '(';
}

void declarations_collect(struct symbols *names, struct tokens tokens)
{
    struct enum_search enums = {.wanted = span_of(""), .enumerators = names};
    if (span_contains(buffer_span(&tokens.file->text), "enum"))
        enum_search_run(&enums, tokens);
    enum_search_free(&enums);

    struct position at = {0};
    struct buffer saved = {0};
    for (struct directive directive; tokens_remain(&tokens);) {
        if (!directive_take(&tokens, &directive))
            take_token(names, &at, &tokens);
        else if (directive.kind == DIRECTIVE_DEFINE)
            symbols_add(names, directive.name.text, sizeof(struct span));
        else
            directive_rewind(&directive, &saved, &at, sizeof at);
    }
    buffer_free(&saved);
}
