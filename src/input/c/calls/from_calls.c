/* --macro: reads the calls of the chosen macros that are outside directives. */
#include "input/c/calls/calls.h"
#include "input/c/modes.h"

struct code_reader {
    struct calls calls;
    struct token previous;
    struct place stray_hash;  /* a '#' in the middle of the current line */
    struct token passed_name; /* the first chosen macro that is passed as an argument */
};

/* The user may think that '#' starts a comment, but a compiler does not. */
static void warn_of_stray_hash(struct code_reader *code)
{
    if (code->stray_hash.line > 0)
        diag_warning(code->stray_hash,
                     "this '#' starts no directive or comment, so the call after it is an entry");
    code->stray_hash.line = 0;
}

static void read_token(struct code_reader *code)
{
    struct reader *const reader = code->calls.fields.reader;
    const struct token token = tokens_take(&reader->tokens);
    const char before = code->previous.symbol;
    const char after = reader->tokens.next.symbol;
    code->previous = token;
    if (token.symbol == '#' || token.starts_line)
        code->stray_hash = token.symbol == '#' ? token.place : WHOLE_FILE;

    if (token.kind == C_NAME && calls_take(&code->calls, &token, &reader->tokens)) {
        warn_of_stray_hash(code);
        return;
    }
    if (token.is_open && code->stray_hash.line == 0)
        diag_warning(token.place, "this quote is never closed; the rest of its line is skipped");
    if ((before == '(' || before == ',') && (after == ')' || after == ',') &&
        code->passed_name.kind == C_END && symbols_find(&code->calls.callees, token.text))
        code->passed_name = token;
}

/* Warns if --macro names a list macro. A call of a list macro only uses the list, and its argument
   is not a key. */
static void report_called_list(struct calls *calls)
{
    const struct macro *const called = macros_named(&calls->macros, calls->first_callee.text);
    const struct macro *const key = macros_named(&calls->macros, calls->first_key.text);
    if (called->calls_parameter && (key->is_function_like || called->calls_in_body > 1))
        diag_warning(calls->first_callee.place,
                     "%s is a list of calls, but its argument %s is read as a key; use "
                     "--list-macro=%.*s in place of --macro",
                     diag_quote(called->name).text, diag_quote(key->name).text,
                     (int)called->name.len, called->name.data);
}

void from_calls_read(struct reader *reader)
{
    struct code_reader code = {.calls.fields.reader = reader};
    calls_choose_named(&code.calls);
    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (!reader_take_directive(reader, &directive))
            read_token(&code);
        else if (directive.kind == DIRECTIVE_DEFINE)
            calls_define(&code.calls, &directive);
    }
    branches_resolve(&reader->branches);

    if (code.calls.count > 0) {
        includes_warn_of_any(&reader->includes);
        report_called_list(&code.calls);
    }
    if (code.calls.count > 0 && code.passed_name.kind != C_END)
        calls_warn_of_passed_name(&code.calls, &code.passed_name);
    calls_report(&code.calls);
    calls_free(&code.calls);
}
