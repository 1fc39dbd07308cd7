#include "input/c/constants/enumerators.h"

#include "syntax/c_syntax.h"

struct defined_macro {
    struct span name;
    bool is_defined;
    bool has_comma; /* the body has a comma outside brackets */
    /* Whether an enumerator of this name is still just a name. Some headers have both an enumerator
       RED and #define RED RED or #define RED 1. */
    bool is_like_name;
};

/* Which part of an enumerator is being read. */
struct body_state {
    enum { BEFORE_NAME, AFTER_NAME, IN_VALUE, IN_OTHER_HEAD } part;
    size_t depth;
    struct token name;
    uint32_t branch; /* the branch that the name is in */
    bool may_be_in_template;
    /* Points to a '>' in the source. The commas before it separate template arguments. */
    const char *template_end;
};

void enumerators_note_macro(struct symbols *macros, const struct directive *directive)
{
    if (directive->kind != DIRECTIVE_DEFINE && directive->kind != DIRECTIVE_UNDEF)
        return;
    struct defined_macro *const macro = symbols_add(macros, directive->name.text, sizeof *macro);
    struct tokens body = directive->rest;
    size_t len = 0;
    macro->is_defined = directive->kind == DIRECTIVE_DEFINE;
    macro->has_comma = false;
    for (size_t depth = 0; body.next.kind != C_END; len++) {
        const struct token token = tokens_take(&body);
        depth = token_depth_after(&token, depth);
        macro->has_comma |= depth == 0 && token.symbol == ',';
    }
    const struct token *const first = &directive->rest.next;
    macro->is_like_name = directive->is_function_like || (len > 0 && first->kind != C_NAME) ||
                          (len == 1 && span_equals(first->text, macro->name));
}

static const struct defined_macro *macro_named(const struct enumerators *enumerators,
                                               struct span name)
{
    const struct defined_macro *const macro = symbols_find(enumerators->macros, name);
    return macro && macro->is_defined ? macro : NULL;
}

static void refuse_enumerator(const struct enumerators *enumerators, const struct token *token,
                              const char *problem)
{
    diag_fatal(token->place, "%s %s", diag_quote(token->text).text, problem);
    includes_advise_preprocessor(&enumerators->constants.reader->includes, token->place);
}

static const char *const is_macro = "is a macro among the enumerators, and is not expanded";

static void take_enumerator_name(struct enumerators *enumerators, struct body_state *at,
                                 const struct token *token)
{
    const struct reader *const reader = enumerators->constants.reader;
    const struct defined_macro *const macro = macro_named(enumerators, token->text);
    if (token->kind != C_NAME) {
        diag_fatal(token->place, "expected an enumerator, not %s", diag_quote(token->text).text);
    } else if (reader->tokens.next.symbol == '(' || (macro && !macro->is_like_name)) {
        refuse_enumerator(enumerators, token, is_macro);
    } else {
        constants_define(&enumerators->constants, token);
        *at = (struct body_state){AFTER_NAME, .name = *token, .branch = reader->branches.current};
    }
}

/* Whether the comma that was just read separates template arguments, as in A = pair<B, C>::value.
   An enumerator cannot have a '>' before its '='. So if a '>' comes before the next '=', it belongs
   to the current value, and so does the comma. There is no need to know which names are templates.
   The search stops at a directive, and a '>' after that is refused when it is read. */
static bool comma_is_in_template(struct body_state *at, struct tokens ahead)
{
    if (at->template_end && ahead.next.source.data <= at->template_end)
        return true;
    for (size_t depth = 0; at->may_be_in_template && tokens_remain(&ahead);) {
        const struct token token = tokens_take(&ahead);
        if (token_starts_directive(&token) ||
            (depth == 0 && (token.symbol == '=' || token.symbol == '}')))
            break;
        if (depth == 0 && (token.symbol == '>' || span_is(token.text, ">>"))) {
            at->template_end = token.source.data;
            return true;
        }
        depth = token_depth_after(&token, depth);
    }
    return false;
}

/* Whether this token may be the next enumerator, although no comma came before it. A name here is
   normally an attribute or part of the value. But the previous name may have been a macro that
   includes a comma, or may have been in an #if branch that has ended. */
static bool may_start_next(const struct enumerators *enumerators, const struct body_state *at,
                           const struct token *token)
{
    const struct reader *const reader = enumerators->constants.reader;
    if (token->kind != C_NAME || reader->tokens.next.symbol == '(')
        return false;
    return !branches_enclose(&reader->branches, at->branch, reader->branches.current) ||
           (at->part == AFTER_NAME && token->starts_line && !span_starts(token->text, "__") &&
            !macro_named(enumerators, token->text));
}

/* Takes a token outside brackets, after the enumerator's name. */
static void take_rest(struct enumerators *enumerators, struct body_state *at,
                      const struct token *token)
{
    const bool is_attribute = token->kind == C_NAME || token->symbol == '(' || token->symbol == '[';
    if (token->symbol == ',') {
        if (!comma_is_in_template(at, enumerators->constants.reader->tokens))
            *at = (struct body_state){.part = BEFORE_NAME};
    } else if (may_start_next(enumerators, at, token)) {
        refuse_enumerator(enumerators, &at->name,
                          "has no comma after it, so it is not clear which names are enumerators");
    } else if (token->symbol == '=' && at->part == AFTER_NAME) {
        at->part = IN_VALUE;
    } else if (token->symbol == '=' || token->symbol == ';' || token->symbol == ')' ||
               token->symbol == ']' || (at->part == AFTER_NAME && !is_attribute)) {
        diag_fatal(token->place, "expected ',' or '}' after the enumerator %s, not %s",
                   diag_quote(at->name.text).text, diag_quote(token->text).text);
    }
    at->may_be_in_template |= token->symbol == '<';
    at->depth = token_depth_after(token, 0);
}

static void take_body_token(struct enumerators *enumerators, struct body_state *at,
                            const struct token *token)
{
    const struct defined_macro *const macro = macro_named(enumerators, token->text);
    if (at->part == IN_OTHER_HEAD)
        at->part = token->symbol == '{' ? BEFORE_NAME : IN_OTHER_HEAD;
    else if (token->is_open)
        diag_fatal(token->place, "this quote is never closed");
    else if (macro && macro->has_comma)
        refuse_enumerator(enumerators, token, is_macro);
    else if (at->depth > 0)
        at->depth = token_depth_after(token, at->depth);
    else if (at->part != BEFORE_NAME)
        take_rest(enumerators, at, token);
    else if (token->symbol != ',')
        take_enumerator_name(enumerators, at, token);
    if (at->depth > C_MAX_NESTING)
        diag_fatal(token->place, "this value is nested too deeply: the limit is %d brackets",
                   C_MAX_NESTING);
}

void enumerators_read(struct enumerators *enumerators, struct place place)
{
    struct reader *const reader = enumerators->constants.reader;
    struct body_state at = {.part = BEFORE_NAME};
    struct buffer saved = {0};
    while (tokens_remain(&reader->tokens) && (reader->tokens.next.symbol != '}' || at.depth > 0)) {
        struct directive directive;
        if (!reader_take_directive(reader, &directive)) {
            const struct token token = tokens_take(&reader->tokens);
            take_body_token(enumerators, &at, &token);
        } else if (!directive_rewind(&directive, &saved, &at, sizeof at)) {
            at = (struct body_state){.part = IN_OTHER_HEAD};
        } else if (directive.kind == DIRECTIVE_ENDIF && at.part == IN_OTHER_HEAD &&
                   saved.len == 0) {
            at.part = BEFORE_NAME;
        } else if (directive.kind == DIRECTIVE_INCLUDE) {
            includes_warn(&reader->includes, &directive);
        } else {
            enumerators_note_macro(enumerators->macros, &directive);
        }
    }
    const struct token brace = tokens_take(&reader->tokens);
    if (brace.kind == C_END)
        diag_fatal(place, "this enum is never closed");
    else if (saved.len > 0)
        refuse_enumerator(enumerators, &brace, "ends the enum under an #if that starts inside it");
    buffer_free(&saved);
}
