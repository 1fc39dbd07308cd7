/* --list-macro: the calls in the body of one #define. */
#include "input/macro/calls.h"
#include "input/macro/modes.h"

struct list_reader {
    struct calls calls;
    struct place definition; /* the last; its line is 0 until there is one */
    uint32_t branch;
    bool is_undefined;
    bool has_warned;
};

/* Without --macro, every parameter that is called makes entries. */
static void choose_parameters(struct calls *calls, const struct directive *directive)
{
    const bool are_named = calls->fields.reader->settings->macros.len > 0;
    struct tokens parameters = directive->parameters;
    symbols_free(&calls->fields.placeholders);
    if (!are_named)
        calls_choose_none(calls);
    for (struct span name; directive_next_parameter(&parameters, &name);) {
        symbols_add(&calls->fields.placeholders, name, sizeof name);
        if (!are_named)
            calls_choose(calls, name);
    }
}

/* Another macro can make entries only if it is given the parameter, or there is none to give. */
static void doubt_name(struct list_reader *list, const struct token *name, bool is_call,
                       bool is_argument)
{
    struct calls *const calls = &list->calls;
    const bool is_chosen = symbols_find(&calls->callees, name->text) != NULL;
    if (list->has_warned)
        return;
    if (is_chosen && is_argument) {
        calls_warn_of_handing_on(calls, name);
        list->has_warned = true;
    } else if (!is_call && !is_argument && calls->fields.placeholders.count == 0 &&
               calls->callees.count > 0) {
        diag_warning(name->place, "%s is not expanded, so any entries in it are left out",
                     diag_quote(name->text).text);
        includes_advise_preprocessor(calls->fields.reader->settings, name->place);
        list->has_warned = true;
    }
}

static void read_body(struct list_reader *list, struct tokens body)
{
    size_t depth = 0; /* of the brackets of other macros' calls */
    bool after_name = false;
    while (tokens_remain(&body)) {
        const struct token token = tokens_take(&body);
        if (depth > 0 || (after_name && token.symbol == '('))
            depth = token_depth_after(&token, depth);
        if (token.is_open)
            diag_fatal(token.place, "this quote is never closed");
        after_name = token.kind == C_NAME;
        if (after_name) {
            doubt_name(list, &token, body.next.symbol == '(', depth > 0);
            after_name = !calls_take(&list->calls, &token, &body);
        }
    }
}

/* Each branch may have its own, but one that replaces another would leave too many entries. */
static void read_definition(struct list_reader *list, const struct directive *directive)
{
    const struct branches *const branches = &list->calls.fields.reader->branches;
    if (list->definition.line > 0 &&
        (list->is_undefined || branches_enclose(branches, list->branch, branches->current))) {
        diag_fatal(directive->place, "%s is defined again, so it is not one list",
                   diag_quote(directive->name.text).text);
        diag_note(list->definition, "it was defined here");
        return;
    }
    list->definition = directive->place;
    list->branch = branches->current;
    choose_parameters(&list->calls, directive);
    read_body(list, directive->rest);
}

static void report_absence(const struct list_reader *list, struct span name)
{
    const struct calls *const calls = &list->calls;
    if (list->definition.line == 0) {
        const struct name_list lists = macros_lists(&calls->macros);
        diag_error((struct place){1, 1}, "there is no #define of %s; %s%s", diag_quote(name).text,
                   lists.count > 0 ? "the lists here are " : "no macro here is a list of calls",
                   lists.text);
        includes_explain_absence(&calls->fields.reader->includes);
        return;
    }
    const struct name_list called = macros_called(&calls->macros);
    diag_error(list->definition, "%s calls no parameter%s%s", diag_quote(name).text,
               called.count > 0 ? "; give --macro the name of what it calls: " : ", and no macro",
               called.text);
}

void from_list_read(struct reader *reader)
{
    const struct span name = span_of(reader->settings->list_macro);
    struct list_reader list = {.calls.fields.reader = reader};
    calls_choose_named(&list.calls);
    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (!reader_take_directive(reader, &directive)) {
            tokens_take(&reader->tokens);
            continue;
        }
        const bool is_list = span_equals(directive.name.text, name);
        if (directive.kind == DIRECTIVE_DEFINE)
            calls_define(&list.calls, &directive);
        if (directive.kind == DIRECTIVE_DEFINE && is_list)
            read_definition(&list, &directive);
        list.is_undefined |=
            directive.kind == DIRECTIVE_UNDEF && is_list && list.definition.line > 0;
    }
    branches_settle(&reader->branches);

    if (list.definition.line == 0 || (list.calls.count == 0 && reader->settings->macros.len == 0))
        report_absence(&list, name);
    calls_report(&list.calls);
    calls_free(&list.calls);
}
