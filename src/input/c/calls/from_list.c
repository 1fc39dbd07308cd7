/* --list-macro: reads the calls in the body of a #define. */
#include "input/c/calls/calls.h"
#include "input/c/modes.h"

struct wanted_list {
    struct span name;
    struct place definition; /* the last #define; its line is 0 until there is one */
    uint32_t branch;
    bool is_undefined;
    bool has_calls;
};

struct list_macro_reader {
    struct calls calls;
    struct symbols wanted;
    bool has_warned;
};

/* Without --macro, a call of any of the list's parameters is an entry. */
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

/* Warns if `name` may hide entries. Another macro can make entries if the list passes its parameter
   to that macro. In a list without parameters, any other macro can. */
static void warn_if_unexpanded(struct list_macro_reader *list, const struct token *name,
                               bool is_call, bool is_argument)
{
    struct calls *const calls = &list->calls;
    const bool is_chosen = symbols_find(&calls->callees, name->text) != NULL;
    if (list->has_warned)
        return;
    if (is_chosen && is_argument) {
        calls_warn_of_passed_name(calls, name);
        list->has_warned = true;
    } else if (!is_call && !is_argument && calls->fields.placeholders.count == 0 &&
               calls->callees.count > 0) {
        diag_warning(name->place, "%s is not expanded, so any entries in it are left out",
                     diag_quote(name->text).text);
        includes_advise_preprocessor(&calls->fields.reader->includes, name->place);
        list->has_warned = true;
    }
}

static void read_body(struct list_macro_reader *list, struct tokens body)
{
    size_t depth = 0; /* how many brackets of other macros' calls are open */
    bool after_name = false;
    while (tokens_remain(&body)) {
        const struct token token = tokens_take(&body);
        if (depth > 0 || (after_name && token.symbol == '('))
            depth = token_depth_after(&token, depth);
        if (token.is_open)
            diag_fatal(token.place, "this quote is never closed");
        after_name = token.kind == C_NAME;
        if (after_name) {
            warn_if_unexpanded(list, &token, body.next.symbol == '(', depth > 0);
            after_name = !calls_take(&list->calls, &token, &body);
        }
    }
}

/* Each branch of an #if may have its own definition of the list. A definition that replaces an
   earlier one is an error, because the entries of both would be added. */
static void read_list_definition(struct list_macro_reader *lists, struct wanted_list *list,
                                 const struct directive *directive)
{
    const struct branches *const branches = &lists->calls.fields.reader->branches;
    if (list->definition.line > 0 &&
        (list->is_undefined || branches_enclose(branches, list->branch, branches->current))) {
        diag_fatal(directive->place, "%s is defined again, so it is not clear which list is meant",
                   diag_quote(directive->name.text).text);
        diag_note(list->definition, "it was defined here");
        return;
    }
    const size_t calls_before = lists->calls.count;
    list->definition = directive->place;
    list->branch = branches->current;
    choose_parameters(&lists->calls, directive);
    read_body(lists, directive->rest);
    list->has_calls |= lists->calls.count > calls_before;
}

static void report_missing_list(const struct calls *calls, const struct wanted_list *list)
{
    const struct reader *const reader = calls->fields.reader;
    if (list->definition.line == 0) {
        const struct name_list lists = macros_lists(&calls->macros);
        diag_error((struct place){1, 1}, "there is no #define of %s; %s%s",
                   diag_quote(list->name).text,
                   lists.count > 0 ? "the lists here are " : "no macro here is a list of calls",
                   lists.text);
        includes_explain_absence(&reader->includes);
    } else if (!list->has_calls && reader->settings->macros.len == 0) {
        const struct name_list called = macros_called(&calls->macros);
        diag_error(list->definition, "%s calls no parameter%s%s", diag_quote(list->name).text,
                   called.count > 0 ? "; give --macro the name of what it calls: "
                                    : ", and no macro",
                   called.text);
    } else if (!list->has_calls && calls->count > 0) {
        diag_caution(list->definition,
                     "%s calls no macro that --macro names, so it gives no entries",
                     diag_quote(list->name).text);
    }
}

void from_list_read(struct reader *reader)
{
    struct list_macro_reader lists = {.calls.fields.reader = reader};
    for (struct span names = buffer_span(&reader->settings->list_macros); names.len > 0;)
        symbols_add(&lists.wanted, span_next_line(&names), sizeof(struct wanted_list));
    calls_choose_named(&lists.calls);
    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (!reader_take_directive(reader, &directive)) {
            tokens_take(&reader->tokens);
            continue;
        }
        struct wanted_list *const list = symbols_find(&lists.wanted, directive.name.text);
        if (directive.kind == DIRECTIVE_DEFINE)
            calls_define(&lists.calls, &directive);
        if (list && directive.kind == DIRECTIVE_DEFINE)
            read_list_definition(&lists, list, &directive);
        else if (list && directive.kind == DIRECTIVE_UNDEF)
            list->is_undefined |= list->definition.line > 0;
    }
    branches_resolve(&reader->branches);

    for (size_t i = 0; i < lists.wanted.count; i++)
        report_missing_list(&lists.calls, lists.wanted.records[i]);
    calls_report(&lists.calls);
    calls_free(&lists.calls);
    symbols_free(&lists.wanted);
}
