#include "input/c/preprocessor/expression.h"

/* Takes "defined NAME" or "defined(NAME)", and returns the name. For anything else, returns an
   empty span. */
static struct span take_defined(struct tokens *tokens)
{
    if (!span_is(tokens_take(tokens).text, "defined"))
        return span_of("");
    const bool has_parentheses = tokens_skip(tokens, '(');
    const struct token name = tokens_take(tokens);
    const bool is_valid = name.kind == C_NAME && (!has_parentheses || tokens_skip(tokens, ')'));
    return is_valid ? name.text : span_of("");
}

static void spell_tokens(struct tokens tokens, struct span defined_names, struct buffer *out)
{
    for (bool after_answer = false; tokens.next.kind != C_END;) {
        const struct tokens before = tokens;
        const bool is_answered = span_has_line(defined_names, take_defined(&tokens));
        if (out->len > 0 && (before.next.after_space || is_answered || after_answer))
            buffer_add_char(out, ' ');
        if (!is_answered)
            tokens = before;
        buffer_add_span(out, is_answered ? span_of("1") : tokens_take(&tokens).text);
        after_answer = is_answered;
    }
}

enum condition_kind expression_spell(const struct directive *directive, struct span defined_names,
                                     struct buffer *out)
{
    const enum condition_kind plain =
        directive->kind == DIRECTIVE_IF ? CONDITION_IF : CONDITION_ELIF;
    if (span_is(directive->keyword, "else"))
        return CONDITION_ELSE;
    if (!span_ends(directive->keyword, "def")) {
        spell_tokens(directive->rest, defined_names, out);
        return plain;
    }

    /* Anything after the name is ignored, as a compiler ignores it. */
    const struct token *const name = &directive->rest.next;
    const bool is_negated = span_ends(directive->keyword, "ndef");
    if (name->kind != C_NAME)
        return plain;
    if (span_has_line(defined_names, name->text)) {
        buffer_add_char(out, is_negated ? '0' : '1');
        return plain;
    }
    if (plain == CONDITION_ELIF)
        buffer_add_text(out, is_negated ? "!defined " : "defined ");
    buffer_add_span(out, name->text);
    return plain == CONDITION_ELIF ? plain : is_negated ? CONDITION_IFNDEF : CONDITION_IFDEF;
}

struct span expression_undefined_name(const struct directive *directive)
{
    struct tokens rest = directive->rest;
    if (span_is(directive->keyword, "ifndef"))
        return rest.next.text;
    if (!span_is(directive->keyword, "if") || !tokens_skip(&rest, '!'))
        return span_of("");
    const struct span name = take_defined(&rest);
    return rest.next.kind == C_END ? name : span_of("");
}

bool expression_is_true(struct span expression)
{
    bool is_true = false;
    size_t depth = 0;
    size_t ones = 0; /* in this operand */
    bool has_more = false;
    for (;;) {
        const struct c_token token = c_token_take_code(&expression, C_WITH_CXX);
        if (token.kind == C_END || (depth == 0 && c_token_is(token, "||"))) {
            is_true |= ones == 1 && !has_more;
            ones = 0;
            has_more = false;
        } else if (token.symbol == '(' || token.symbol == ')') {
            depth += token.symbol == '(' ? 1 : SIZE_MAX;
        } else {
            ones += c_token_is(token, "1");
            has_more |= !c_token_is(token, "1");
        }
        if (token.kind == C_END || token.symbol == '?' || token.symbol == ',')
            return is_true && token.kind == C_END;
    }
}

/* C and C++ disagree about where some literals end. So nothing may look like a comment, even inside
   a literal. */
const char *expression_problem(enum condition_kind kind, struct span expression)
{
    if (expression.len == 0)
        return kind == CONDITION_ELSE ? NULL : "has no expression or name";
    for (size_t i = 0; i < expression.len; i++)
        if (is_control(expression.data[i]) && expression.data[i] != '\t')
            return "holds a control character";
    if (span_contains(expression, "/*") || span_contains(expression, "//") ||
        span_contains(expression, "??"))
        return "holds what could be taken for a comment or a trigraph";
    while (expression.len > 0) {
        const struct c_token token = c_token_take(&expression, C_WITH_CXX);
        if (token.is_open)
            return "has a quote that is never closed";
        if (token.symbol == '\\' && expression.len == 0)
            return "ends in a backslash";
    }
    return NULL;
}
