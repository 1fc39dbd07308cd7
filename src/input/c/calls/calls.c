#include "input/c/calls/calls.h"

#include <stdlib.h>

#include "support/memory.h"

void calls_choose(struct calls *calls, struct span name)
{
    symbols_add(&calls->callees, name, sizeof(struct callee));
}

void calls_choose_named(struct calls *calls)
{
    for (struct span rest = buffer_span(&calls->fields.reader->settings->macros); rest.len > 0;)
        calls_choose(calls, span_next_line(&rest));
}

void calls_choose_none(struct calls *calls)
{
    for (size_t i = 0; i < calls->callees.count; i++) {
        const struct callee *const callee = calls->callees.records[i];
        free(callee->columns);
    }
    symbols_free(&calls->callees);
}

void calls_define(struct calls *calls, const struct directive *directive)
{
    struct callee *const callee = symbols_find(&calls->callees, directive->name.text);
    macros_define(&calls->macros, directive);
    if (callee && directive->is_function_like) {
        callee->has_parameters = true;
        callee->parameters = directive->parameters;
    }
}

/* Gives a named column its number, from the parameters in the macro's #define. If the callee is a
   parameter of a list macro, a #define of the same name is only one user of the list, so its
   parameter names are not trusted. */
static bool number_column(const struct calls *calls, const struct callee *callee,
                          struct column *column, struct place place)
{
    if (!callee->has_parameters || symbols_find(&calls->fields.placeholders, callee->name)) {
        diag_fatal(place, "no #define above names this macro's parameters; give --columns numbers");
        return false;
    }
    struct name_search search = {.wanted = column->name};
    struct tokens parameters = callee->parameters;
    struct call definition = {&parameters, .closer = ')'};
    struct buffer name = {0};
    for (struct argument parameter; argument_take(&definition, &parameter);) {
        argument_spell(parameter, &name);
        name_search_offer(&search, buffer_span(&name));
    }
    buffer_free(&name);
    column->number = search.number;
    return name_search_finish(&search, "parameter", callee->parameters.next.place);
}

static bool choose_columns(const struct calls *calls, struct callee *callee, struct place place)
{
    struct columns *const columns = callee->columns = memory_array(1, sizeof *columns);
    *columns = settings_columns(calls->fields.reader->settings);
    for (size_t role = 0; role < columns->count; role++)
        if (columns->chosen[role].number == 0 &&
            !number_column(calls, callee, &columns->chosen[role], place))
            return false;
    return true;
}

static bool is_name_or_string(const struct argument *argument)
{
    return argument_is_string(argument) ||
           (argument->len == 1 && argument->tokens.next.kind == C_NAME);
}

/* NULL is a word like any other in a list of bare words, such as SQL's keywords. It is a null
   pointer only if every other call of the macro has a string literal in that argument. */
static enum null_meaning meaning_of_null(const struct reader *reader, struct span macro,
                                         size_t number)
{
    bool has_literal = false;
    for (struct tokens tokens = reader->includes.start; tokens_remain(&tokens);) {
        const struct token name = tokens_take(&tokens);
        if (span_is(name.text, "define"))
            tokens_take(&tokens);
        if (!span_equals(name.text, macro) || !tokens_skip(&tokens, '('))
            continue;
        struct call call = {&tokens, .closer = ')'};
        struct argument argument;
        for (size_t at = 1; argument_take(&call, &argument); at++) {
            has_literal |= at == number && argument_is_string(&argument);
            if (at == number && !argument_is_string(&argument) && !argument_is_null(argument))
                return NULL_IS_WORD;
        }
    }
    return has_literal ? NULL_IS_POINTER : NULL_IS_WORD;
}

static void check_null(struct calls *calls, size_t role, size_t number, struct span macro)
{
    const struct reader *const reader = calls->fields.reader;
    struct argument *const field = &calls->fields.chosen[role];
    const bool is_first = calls->nulls[role] == NULL_IS_UNDECIDED;
    if (!argument_is_null(*field))
        return;
    if (is_first)
        calls->nulls[role] = meaning_of_null(reader, macro, number);
    if (calls->nulls[role] == NULL_IS_POINTER && reader->settings->skip_empty)
        field->len = 0;
    else if (calls->nulls[role] == NULL_IS_POINTER && is_first)
        diag_caution(field->tokens.next.place,
                     "%s is read as text, though the other calls have string literals here; if it "
                     "is a null pointer, give --skip-empty",
                     diag_quote(field->tokens.next.text).text);
}

/* `tokens` are after the opening parenthesis. */
static void read_call(struct calls *calls, const struct columns *columns, const struct token *name,
                      struct tokens *tokens)
{
    const struct settings *const settings = calls->fields.reader->settings;
    struct call call = {tokens, .closer = ')'};
    struct argument *const fields = calls->fields.chosen;
    struct argument argument;
    memset(fields, 0, columns->count * sizeof *fields);
    for (size_t number = 1; argument_take(&call, &argument); number++) {
        for (size_t role = 0; role < columns->count; role++)
            if (columns->chosen[role].number == number)
                fields[role] = argument;
        if (calls->count == 0 && calls->name_column == 0 && is_name_or_string(&argument))
            calls->name_column = number;
    }
    if (call.problem) {
        diag_fatal(name->place, "this call %s", call.problem);
        return;
    }
    if (calls->count++ == 0) {
        calls->first_callee = *name;
        calls->first_key = fields[KEY_COLUMN].tokens.next;
        calls->key_column = columns->chosen[KEY_COLUMN].number;
    }
    calls->numeric_keys += fields[KEY_COLUMN].tokens.next.kind == C_NUMBER;
    if (settings->key_type == FKS_STRING)
        check_null(calls, KEY_COLUMN, columns->chosen[KEY_COLUMN].number, name->text);
    if (settings_has_text_values(settings))
        check_null(calls, VALUE_COLUMN, columns->chosen[VALUE_COLUMN].number, name->text);
    fields_add_entry(&calls->fields, columns, name->place);
    reader_end_entry(calls->fields.reader, calls->fields.reader->branches.current);
}

bool calls_take(struct calls *calls, const struct token *name, struct tokens *tokens)
{
    struct callee *const callee = symbols_find(&calls->callees, name->text);
    if (!callee || !tokens_skip(tokens, '(')) {
        macros_use(&calls->macros, name, tokens->next.symbol == '(');
        return false;
    }
    branches_hold_entry(&calls->fields.reader->branches);
    if (callee->columns || choose_columns(calls, callee, name->place))
        read_call(calls, callee->columns, name, tokens);
    return true;
}

void calls_warn_of_passed_name(const struct calls *calls, const struct token *name)
{
    diag_warning(name->place,
                 "%s is passed to another macro, which is not expanded, so the compiler may see "
                 "other entries than fksgen does",
                 diag_quote(name->text).text);
    includes_advise_preprocessor(&calls->fields.reader->includes, name->place);
}

/* If other macros of --macro were called, this is only a warning, because one command line may
   serve several files. */
static void report_uncalled(struct calls *calls, struct span name)
{
    const struct name_list called = macros_called(&calls->macros);
    const struct macro *const macro = macros_named(&calls->macros, name);
    (calls->count > 0 ? diag_warning : diag_error)(
        (struct place){1, 1}, "there is no call of %s%s%s", diag_quote(name).text,
        called.count > 0 ? "; there are calls of " : "", called.text);
    if (macro->list && calls->fields.reader->settings->list_macros.len == 0)
        diag_note(macro->list_place, "the body of a #define is read only with --list-macro=%.*s%s",
                  (int)macro->list->name.len, macro->list->name.data,
                  macro->is_list_parameter ? ", in place of --macro" : "");
    else if (calls->count == 0)
        includes_explain_absence(&calls->fields.reader->includes);
}

static void report_numeric_keys(const struct calls *calls)
{
    const size_t column_count = settings_columns(calls->fields.reader->settings).count;
    const struct place place = calls->first_key.place;
    diag_warning(place, "every key is a number, such as %s, but is read as a string",
                 diag_quote(calls->first_key.text).text);
    if (calls->name_column > 0 && column_count == 1)
        diag_note(place, "--columns=%zu takes the names for keys", calls->name_column);
    else if (calls->name_column > 0 && column_count == 2)
        diag_note(place, "--columns=%zu,%zu takes the names for keys, and the numbers for values",
                  calls->name_column, calls->key_column);
    diag_note(place, "to look up numbers, give a --key-type such as int32");
}

void calls_report(struct calls *calls)
{
    const struct settings *const settings = calls->fields.reader->settings;
    if (diag_has_errors())
        return;
    macros_report_forwarding(&calls->macros, &calls->fields.reader->includes);
    for (struct span rest = buffer_span(&settings->macros); rest.len > 0;) {
        const struct span name = span_next_line(&rest);
        const struct callee *const callee = symbols_find(&calls->callees, name);
        if (!callee->columns)
            report_uncalled(calls, name);
    }
    if (calls->count > 0 && calls->numeric_keys == calls->count && settings->key_type == FKS_STRING)
        report_numeric_keys(calls);
}

void calls_free(struct calls *calls)
{
    calls_choose_none(calls);
    macros_free(&calls->macros);
    fields_free(&calls->fields);
}
