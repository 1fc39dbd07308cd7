#include "input/c/preprocessor/directive.h"

enum directive_kind directive_kind_of(struct span keyword)
{
    static const struct {
        const char *keyword;
        enum directive_kind kind;
    } kinds[] = {
        {"define", DIRECTIVE_DEFINE},   {"if", DIRECTIVE_IF},
        {"ifdef", DIRECTIVE_IF},        {"ifndef", DIRECTIVE_IF},
        {"elif", DIRECTIVE_ELSE},       {"elifdef", DIRECTIVE_ELSE},
        {"elifndef", DIRECTIVE_ELSE},   {"else", DIRECTIVE_ELSE},
        {"endif", DIRECTIVE_ENDIF},     {"undef", DIRECTIVE_UNDEF},
        {"include", DIRECTIVE_INCLUDE}, {"include_next", DIRECTIVE_INCLUDE},
        {"import", DIRECTIVE_INCLUDE},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (span_is(keyword, kinds[i].keyword))
            return kinds[i].kind;
    return DIRECTIVE_OTHER;
}

static void take_macro_head(struct directive *directive)
{
    struct tokens *const rest = &directive->rest;
    directive->name = tokens_take(rest);
    if (directive->name.kind != C_NAME)
        directive->kind = DIRECTIVE_OTHER;
    directive->is_function_like = !rest->next.after_space && tokens_skip(rest, '(');
    if (!directive->is_function_like)
        return;
    directive->parameters = *rest;
    while (rest->next.kind != C_END && tokens_take(rest).symbol != ')')
        continue;
}

bool directive_take(struct tokens *tokens, struct directive *directive)
{
    if (!token_starts_directive(&tokens->next))
        return false;
    *directive = (struct directive){.rest = tokens_take_line(tokens)};
    directive->place = tokens_take(&directive->rest).place;
    directive->keyword = tokens_take(&directive->rest).text;
    directive->kind = directive_kind_of(directive->keyword);
    if (directive->kind == DIRECTIVE_DEFINE || directive->kind == DIRECTIVE_UNDEF)
        take_macro_head(directive);
    return true;
}

bool directive_next_parameter(struct tokens *parameters, struct span *name)
{
    while (parameters->next.kind != C_END && parameters->next.symbol != ')') {
        const struct token token = tokens_take(parameters);
        *name = token.text;
        if (token.kind == C_NAME)
            return true;
    }
    return false;
}

bool directive_rewind(const struct directive *directive, struct buffer *saved, void *state,
                      size_t size)
{
    if (directive->kind == DIRECTIVE_IF)
        buffer_append(saved, state, size);
    else if (saved->len == 0)
        return directive->kind != DIRECTIVE_ELSE;
    else if (directive->kind == DIRECTIVE_ELSE)
        memcpy(state, saved->data + saved->len - size, size);
    else if (directive->kind == DIRECTIVE_ENDIF)
        saved->len -= size;
    return true;
}
