#include "input/c/arguments.h"

#include "syntax/c_syntax.h"

bool argument_take(struct call *call, struct argument *argument)
{
    struct c_brackets brackets = {0};
    if (call->has_ended || call->problem)
        return false;
    for (*argument = (struct argument){.tokens = *call->tokens}; !call->problem; argument->len++) {
        const struct token token = tokens_take(call->tokens);
        if (brackets.depth == 0 && (token.symbol == ',' || token.symbol == call->closer)) {
            call->has_ended = token.symbol == call->closer;
            return true;
        }
        if (token.kind == C_END)
            call->problem = "is never closed";
        else if (token.is_open)
            call->problem = "has a quote that is never closed";
        else if (token_starts_directive(&token))
            call->problem = "is interrupted by a directive, such as #if";
        else
            call->problem = c_follow_brackets(&brackets, token.symbol);
    }
    return false;
}

/* The stamp is a digest of the values, so this spelling must never change. A splice between tokens
   becomes a blank. A splice inside a literal is kept, unless a blank follows its backslash, which
   compilers warn of. */
void argument_spell(struct argument argument, struct buffer *out)
{
    out->len = 0;
    for (size_t i = 0; i < argument.len; i++) {
        const struct token token = tokens_take(&argument.tokens);
        const bool keeps_splices =
            (token.kind == C_STRING || token.kind == C_CHARACTER) &&
            token.source.len == token.text.len + 2 * span_count(token.source, '\n');
        if (i > 0 && (token.after_space || token.after_splice))
            buffer_add_char(out, ' ');
        buffer_add_span(out, keeps_splices ? token.source : token.text);
    }
}

bool argument_spell_words(struct argument argument, bool allows_blanks, struct buffer *out)
{
    bool after_word = false;
    out->len = 0;
    for (size_t i = 0; i < argument.len; i++) {
        const struct token token = tokens_take(&argument.tokens);
        const bool is_word = token.kind == C_NAME || token.kind == C_NUMBER;
        const bool is_joint = token.symbol == '-' || token.symbol == '.' || token.symbol == '/';
        const bool has_blank = i > 0 && token.after_space;
        if ((!is_word && !(is_joint && after_word)) || (has_blank && !allows_blanks))
            return false;
        buffer_add_text(out, has_blank ? " " : "");
        buffer_add_span(out, token.text);
        after_word = is_word;
    }
    return after_word;
}

static struct span without_utf8_prefix(struct span text)
{
    return span_drop(text, span_starts(text, "u8") ? 2 : 0);
}

bool argument_is_string(const struct argument *argument)
{
    const struct span literal = without_utf8_prefix(argument->tokens.next.text);
    return argument->len > 0 && (span_starts(literal, "\"") || span_starts(literal, "R\""));
}

bool argument_is_only_strings(struct argument argument)
{
    for (; argument.len > 1 && argument_is_string(&argument); argument.len--)
        tokens_take(&argument.tokens);
    return argument_is_string(&argument);
}

bool argument_is_filled_string(struct argument argument)
{
    argument = argument_without_casts(argument);
    return argument_is_string(&argument) &&
           (argument.len > 1 || !span_is(argument.tokens.next.text, "\"\""));
}

bool argument_is_null(struct argument argument)
{
    static const char *const nulls[] = {"NULL", "nullptr", "0", "__null", NULL};
    size_t operands = 0;
    bool ends_in_null = false;
    for (size_t i = 0; i < argument.len; i++) {
        const struct token token = tokens_take(&argument.tokens);
        if (token.symbol == '(' || token.symbol == ')')
            continue;
        operands = token.symbol == '*' ? 0 : operands + 1;
        ends_in_null = names_find(nulls, token.text) >= 0;
    }
    return ends_in_null && operands == 1;
}

bool argument_is_all_null(struct argument argument)
{
    size_t nulls = 0;
    for (size_t i = 0; i < argument.len; i++) {
        const bool is_null = argument_is_null((struct argument){argument.tokens, 1});
        const struct token token = tokens_take(&argument.tokens);
        const struct token *const next = &argument.tokens.next;
        const bool is_macro_or_type =
            token.kind == C_NAME && i + 1 < argument.len &&
            (next->symbol == '(' || next->symbol == '*' ||
             (next->kind == C_NAME && !argument_is_null((struct argument){argument.tokens, 1})));
        if (!is_null && token.kind != C_PUNCTUATOR && !is_macro_or_type)
            return false;
        nulls += is_null;
    }
    return nulls > 0;
}

bool argument_may_be_macro(struct argument argument)
{
    struct tokens tokens = argument.tokens;
    for (size_t i = 0; i < argument.len; i++)
        if (tokens_take(&tokens).kind == C_NAME)
            return !argument_is_null(argument);
    return false;
}

bool argument_has_literal(struct argument argument, enum literals wanted)
{
    bool after_sizeof = false;
    for (size_t i = 0; i < argument.len; i++) {
        const struct token token = tokens_take(&argument.tokens);
        if ((token.kind == C_STRING || token.kind == C_RAW_STRING) && !after_sizeof &&
            (wanted == ANY_LITERAL || !span_is(token.text, "\"\"")))
            return true;
        after_sizeof = span_is(token.text, "sizeof") || (after_sizeof && token.symbol == '(');
    }
    return false;
}

size_t argument_bracket_len(struct argument argument)
{
    size_t depth = 0;
    for (size_t len = 1; len <= argument.len; len++) {
        const struct token token = tokens_take(&argument.tokens);
        depth = token_depth_after(&token, depth);
        if (depth == 0)
            return len;
    }
    return 0;
}

static struct argument without_first(struct argument argument, size_t count)
{
    for (; count > 0; count--, argument.len--)
        tokens_take(&argument.tokens);
    return argument;
}

/* Parentheses are a cast if an operand follows them, and not an operator. */
static bool starts_operand(const struct token *token)
{
    return token->kind != C_PUNCTUATOR || token->symbol == '(' || token->symbol == '{';
}

struct argument argument_without_casts(struct argument argument)
{
    for (size_t depth = 0; depth < C_MAX_NESTING && argument.tokens.next.symbol == '('; depth++) {
        const size_t len = argument_bracket_len(argument);
        const struct argument rest = without_first(argument, len);
        if (len > 2 && rest.len == 0)
            argument = without_first((struct argument){argument.tokens, len - 1}, 1);
        else if (len > 2 && starts_operand(&rest.tokens.next))
            argument = rest;
        else
            break;
    }
    if (argument.len > 1 && argument_is_string(&argument)) {
        const struct token last = without_first(argument, argument.len - 1).tokens.next;
        argument.len -= !last.after_space && (span_is(last.text, "sv") || span_is(last.text, "s"));
    }
    return argument;
}

static bool add_literal(const struct token *token, struct buffer *piece, struct buffer *out)
{
    struct span literal = without_utf8_prefix(token->text);
    if (token->kind == C_RAW_STRING) {
        /* The opening R"x( is one character longer than the closing )x". */
        const size_t opening = span_find(literal, '(') + 1;
        buffer_add_span(out, span_drop(span_take(literal, literal.len - opening + 1), opening));
        return true;
    }
    const char *const problem = c_unquote(&literal, piece);
    if (problem) {
        struct cursor fault = {token->text, token->place};
        if (token->source.len == token->text.len)
            cursor_take(&fault, token->text.len - literal.len);
        diag_error(fault.place, "%s", problem);
    }
    buffer_add_span(out, buffer_span(piece));
    return !problem;
}

bool argument_unquote(struct argument argument, struct buffer *out)
{
    struct buffer piece = {0};
    bool is_valid = true;
    for (out->len = 0; is_valid && argument_is_string(&argument); argument.len--) {
        is_valid = add_literal(&argument.tokens.next, &piece, out);
        if (argument.len > 1)
            tokens_take(&argument.tokens);
    }
    if (is_valid && argument.len > 0) {
        argument_spell(argument, &piece);
        diag_error(argument.tokens.next.place,
                   "%s follows the string literal, and macros are not expanded",
                   diag_quote(buffer_span(&piece)).text);
    }
    buffer_free(&piece);
    return is_valid && argument.len == 0;
}
