#include "input/macro/file.h"

#include <stdlib.h>

#include "input/macro/arguments.h"
#include "input/names.h"
#include "request/c_syntax.h"
#include "support/memory.h"

struct macro {
    struct span name;
    struct columns columns;   /* a name gets its number from the macro's #define */
    struct cursor parameters; /* of that #define; their line is 0 until there is one */
    struct place in_define;   /* of a call that was skipped for being in a #define's body */
    bool was_called;
};

struct macro_reader {
    const struct settings *settings;
    struct entries *entries;
    struct cursor cursor;
    struct macro *macros;
    size_t macro_count;
    struct buffer text;

    size_t if_depth;
    bool in_guard;          /* whether the outermost #if is an include guard */
    struct span guard_name; /* that it tests, until anything else comes */
    bool warned_of_if;
};

static struct macro *macro_named(const struct macro_reader *reader, struct span name)
{
    for (size_t i = 0; i < reader->macro_count; i++)
        if (span_equals(reader->macros[i].name, name))
            return &reader->macros[i];
    return NULL;
}

static bool number_columns(struct macro *macro, struct place place)
{
    for (size_t role = 0; role < macro->columns.count; role++) {
        struct column *const column = &macro->columns.chosen[role];
        if (column->number > 0)
            continue;
        if (macro->parameters.place.line == 0) {
            diag_fatal(place,
                       "no #define above names this macro's parameters; give --columns numbers");
            return false;
        }
        struct name_search search = {.wanted = column->name};
        struct macro_call definition = {.cursor = macro->parameters};
        for (struct cursor parameter; macro_next_argument(&definition, &parameter);)
            name_search_offer(&search, parameter.rest);
        if (!name_search_finish(&search, "parameter", macro->parameters.place))
            return false;
        column->number = search.number;
    }
    return true;
}

/* In C, 0x10u is an integer too. */
static struct span without_suffix(struct span number)
{
    while (number.len > 1 && is_digit(number.data[number.data[0] == '-']) &&
           strchr("uUlL", number.data[number.len - 1]))
        number.len--;
    return number;
}

static void add_argument(struct macro_reader *reader, size_t role, struct cursor argument)
{
    const struct settings *const settings = reader->settings;
    const bool is_integer = role == KEY_COLUMN && settings->key_type != FKS_STRING;
    const bool is_text = role == KEY_COLUMN || settings_has_text_values(settings);
    const bool is_string = is_text && macro_is_string(argument.rest);
    if (!is_string)
        macro_spell(argument, &reader->text);
    else if (!macro_unquote(argument, &reader->text))
        return;

    const struct span text = buffer_span(&reader->text);
    if (is_integer)
        entries_add_key(reader->entries, settings, without_suffix(text), argument.place);
    else if (is_text && !is_string && c_take_word(text).len < text.len)
        diag_error(argument.place, "%s %s is neither a string literal nor a bare word",
                   role == KEY_COLUMN ? "key" : "value", diag_quote(text).text);
    else
        (role == KEY_COLUMN ? entries_add_key : entries_add_value)(reader->entries, settings, text,
                                                                   argument.place);
}

/* The cursor is after the opening parenthesis. */
static void read_call(struct macro_reader *reader, struct macro *macro, struct place place)
{
    macro->was_called = true;
    if (!number_columns(macro, place))
        return;
    if (reader->if_depth > (size_t)reader->in_guard && !reader->warned_of_if) {
        diag_warning(place, "this entry is under an #if; conditions are not evaluated, so the "
                            "entries of every branch are included");
        reader->warned_of_if = true;
    }

    struct macro_call call = {.cursor = reader->cursor};
    struct cursor fields[MAX_CHOSEN_COLUMNS] = {0};
    struct cursor argument;
    for (size_t number = 1; macro_next_argument(&call, &argument); number++)
        for (size_t role = 0; role < macro->columns.count; role++)
            if (macro->columns.chosen[role].number == number)
                fields[role] = argument;
    reader->cursor = call.cursor;
    if (call.problem)
        diag_fatal(place, "this call %s", call.problem);

    for (size_t role = 0; role < macro->columns.count && !call.problem; role++) {
        if (fields[role].rest.len > 0)
            add_argument(reader, role, fields[role]);
        else
            diag_error(place, "missing %s: this call has no argument %zu",
                       role == KEY_COLUMN ? "key" : "value", macro->columns.chosen[role].number);
    }
}

/* As for a compiler, a quote that is never closed takes the rest of its line. */
static struct span take_token(struct cursor *cursor)
{
    const size_t len = cxx_token_len(cursor->rest);
    if (len <= cursor->rest.len)
        return cursor_take(cursor, len);
    if (cursor_char(cursor) == '"' || cursor_char(cursor) == '\'') {
        size_t end = span_find(cursor->rest, '\n');
        while (end < cursor->rest.len && cursor->rest.data[end - 1] == '\\')
            end += 1 + span_find(span_drop(cursor->rest, end + 1), '\n');
        return cursor_take(cursor, end);
    }
    diag_fatal(cursor->place, "this comment or raw string is never closed");
    return cursor_take(cursor, len);
}

/* Moves to the end of the directive that starts here, and returns what follows its '#'. */
static struct cursor take_directive(struct cursor *cursor)
{
    cursor_take(cursor, 1);
    struct cursor directive = *cursor;
    while (cursor->rest.len > 0 && cursor_char(cursor) != '\n') {
        if (span_starts(cursor->rest, "\\\n"))
            cursor_take(cursor, 2);
        else
            take_token(cursor);
    }
    directive.rest.len -= cursor->rest.len;
    return directive;
}

static struct span next_token(struct cursor *cursor)
{
    macro_skip_space(cursor);
    return cursor->rest.len > 0 ? take_token(cursor) : cursor->rest;
}

/* The NAME of #ifndef NAME or #if !defined(NAME), or nothing. */
static struct span guard_name_of(struct span keyword, struct cursor rest)
{
    const struct span nothing = span_of("");
    if (!span_is(keyword, "ifndef") &&
        !(span_is(next_token(&rest), "!") && span_is(next_token(&rest), "defined")))
        return nothing;
    struct span name = next_token(&rest);
    if (span_is(name, "(")) {
        name = next_token(&rest);
        next_token(&rest);
    }
    return next_token(&rest).len == 0 ? name : nothing;
}

static void read_define(struct macro_reader *reader, struct cursor rest, struct span guard_name)
{
    const struct span name = next_token(&rest);
    struct macro *macro = macro_named(reader, name);
    if (guard_name.len > 0 && span_equals(name, guard_name))
        reader->in_guard = true;
    if (macro && cursor_char(&rest) == '(') {
        macro->parameters = rest;
        cursor_take(&macro->parameters, 1);
    }
    while (rest.rest.len > 0) {
        macro = macro_named(reader, next_token(&rest));
        if (macro && macro->in_define.line == 0)
            macro->in_define = rest.place;
    }
}

static void read_directive(struct macro_reader *reader, struct span guard_name)
{
    struct cursor rest = take_directive(&reader->cursor);
    const struct span keyword = next_token(&rest);
    if (span_starts(keyword, "if")) {
        if (reader->if_depth++ == 0)
            reader->guard_name = guard_name_of(keyword, rest);
    } else if (span_starts(keyword, "el") || span_is(keyword, "endif")) {
        reader->in_guard &= reader->if_depth > 1;
        reader->if_depth -= span_is(keyword, "endif") && reader->if_depth > 0;
    } else if (span_is(keyword, "define")) {
        read_define(reader, rest, guard_name);
    }
}

static void read_code(struct macro_reader *reader)
{
    struct cursor *const cursor = &reader->cursor;
    for (macro_skip_space(cursor); cursor->rest.len > 0 && !diag_stopped();) {
        const struct place place = cursor->place;
        const struct span guard_name = reader->guard_name;
        reader->guard_name.len = 0;
        /* Outside a directive, a '#' has no other use than to start one. */
        if (cursor_char(cursor) == '#') {
            read_directive(reader, guard_name);
        } else {
            const bool is_open = cxx_token_len(cursor->rest) > cursor->rest.len;
            struct macro *const macro = macro_named(reader, take_token(cursor));
            if (is_open)
                diag_warning(place, "this quote is never closed; the rest of its line is skipped");
            macro_skip_space(cursor);
            if (macro && cursor_char(cursor) == '(') {
                cursor_take(cursor, 1);
                read_call(reader, macro, place);
            }
        }
        macro_skip_space(cursor);
    }
}

/* One of several names may be there for other files' sake. */
static void report_uncalled(const struct macro_reader *reader)
{
    const bool has_keys = reader->entries->count > 0;
    for (const struct macro *macro = reader->macros; macro < reader->macros + reader->macro_count;
         macro++) {
        if (macro_named(reader, macro->name)->was_called)
            continue;
        (has_keys ? diag_warning : diag_error)((struct place){1, 1}, "there is no call of %s",
                                               diag_quote(macro->name).text);
        if (macro->in_define.line > 0)
            diag_note(macro->in_define, "the body of a #define is not read; move such a list to a "
                                        "file of its own, and #include it");
    }
}

void macro_file_read(struct source *source, struct request *request)
{
    const struct settings *const settings = &request->settings;
    struct entries *const entries = &request->entries;
    struct buffer text = {0};
    struct span names = buffer_span(&settings->macros);
    struct macro_reader reader = {.settings = settings,
                                  .entries = entries,
                                  .cursor = source_read_all(source, &text),
                                  .macro_count = span_count(names, '\n')};
    reader.macros = memory_array(reader.macro_count, sizeof *reader.macros);
    for (size_t i = 0; i < reader.macro_count; i++)
        reader.macros[i] =
            (struct macro){.name = span_next_line(&names), .columns = settings_columns(settings)};
    read_code(&reader);
    if (!diag_failed())
        report_uncalled(&reader);
    free(reader.macros);
    buffer_free(&reader.text);
    buffer_free(&text);
}
