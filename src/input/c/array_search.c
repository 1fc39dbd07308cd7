#include "input/c/array_search.h"

/* Skips an opening bracket and everything up to its closing bracket. Stops early at a ';' or a
   directive. */
static void skip_brackets(struct tokens *tokens)
{
    size_t depth = 0;
    do {
        const struct token token = tokens_take(tokens);
        depth = token_depth_after(&token, depth);
    } while (depth > 0 && tokens_remain(tokens) && tokens->next.symbol != ';' &&
             !token_starts_directive(&tokens->next));
}

/* Takes the dimensions, any attributes such as PROGMEM, and the '=', which C++ may leave out.
   Returns the number of dimensions, or 0 if no initializer in braces follows. */
static size_t take_up_to_initializer(struct tokens *tokens)
{
    size_t dimensions = 0;
    for (; tokens->next.symbol == '['; dimensions++)
        skip_brackets(tokens);
    while (tokens->next.kind == C_NAME) {
        tokens_take(tokens);
        if (tokens->next.symbol == '(')
            skip_brackets(tokens);
    }
    tokens_skip(tokens, '=');
    return tokens_skip(tokens, '{') ? dimensions : 0;
}

bool array_search_take(struct array_search *search, struct tokens *tokens, struct array_head *head)
{
    const struct token token = tokens_take(tokens);
    if (token.kind == C_NAME && search->after_type && tokens->next.symbol == '[') {
        const size_t dimensions = take_up_to_initializer(tokens);
        /* In char names[][8], the last dimension belongs to the string. */
        *head = (struct array_head){
            token, search->is_pointer ? dimensions > 1 : search->is_struct || dimensions > 2};
        return dimensions > 0;
    }
    if (token.symbol == ';' || token.symbol == '{')
        *search = (struct array_search){0};
    else if (token.symbol == '}' || span_is(token.text, "struct") || span_is(token.text, "union"))
        *search = (struct array_search){.is_struct = true};
    search->is_pointer |= token.symbol == '*';
    search->after_type = token.kind == C_NAME || span_is(token.text, "::") ||
                         (token.symbol != '\0' && strchr("*}>,)", token.symbol));
    return false;
}
