#include "input/c/preprocessor/includes.h"

#include <stdlib.h>

#include "input/c/preprocessor/standard_headers.h"
#include "support/memory.h"
#include "support/path.h"
#include "support/system.h"

static struct span without_directory(struct span path)
{
    while (span_find(path, '/') < path.len)
        path = span_drop(path, span_find(path, '/') + 1);
    return path;
}

static struct span without_delimiters(struct span header)
{
    return span_drop(span_take(header, header.len - 1), 1);
}

struct span includes_base_name(struct span header)
{
    return without_directory(without_delimiters(header));
}

bool includes_is_output(const struct request *request, struct span path)
{
    for (size_t i = 0; i < COUNT_OF(request->output_names); i++)
        if (request->output_names[i] && span_is(without_directory(path), request->output_names[i]))
            return true;
    return false;
}

/* Returns the name between the quotes or angle brackets, or an empty span if a macro gives it. */
static struct span header_of(struct tokens rest)
{
    const struct token first = tokens_take(&rest);
    if (first.kind == C_STRING)
        return without_delimiters(first.text);
    while (first.symbol == '<' && rest.next.kind != C_END && rest.next.symbol != '>')
        tokens_take(&rest);
    const char *const start = first.source.data + 1;
    return rest.next.symbol == '>' ? (struct span){start, (size_t)(rest.next.source.data - start)}
                                   : span_of("");
}

/* Returns the name by which the file includes the output, or an empty span. `*has_quoted` gets
   whether the file includes any header in double quotes. This looks through the whole file, since
   the reader may have stopped at an error before the #include. */
static struct span find_generated(const struct includes *includes, bool *has_quoted)
{
    struct directive directive;
    for (struct tokens tokens = includes->start; tokens.next.kind != C_END;) {
        if (!directive_take(&tokens, &directive)) {
            tokens_take(&tokens);
        } else if (directive.kind == DIRECTIVE_INCLUDE) {
            *has_quoted |= directive.rest.next.kind == C_STRING;
            if (includes_is_output(includes->request, header_of(directive.rest)))
                return header_of(directive.rest);
        }
    }
    return span_of("");
}

/* The preprocessor needs every header, but on a clean tree the generated one does not exist yet. So
   the command first makes an empty stand-in, in a directory that is searched after the real one. */
static void add_stand_in(struct buffer *command, struct span header)
{
    char *const path = memory_format("fksgen-stub/%.*s", (int)header.len, header.data);
    buffer_add_text(command, "mkdir -p ");
    system_add_shell_word(command, span_take(span_of(path), (size_t)(path_base(path) - path) - 1));
    buffer_add_text(command, " && touch ");
    system_add_shell_word(command, span_of(path));
    buffer_add_text(command, " && ");
    free(path);
}

static void add_command(struct buffer *command, const struct request *request,
                        struct span generated, const char *result)
{
    if (generated.len > 0)
        add_stand_in(command, generated);
    buffer_format(command, "cc -E -x %s%s%s", has_cxx_extension(request->path) ? "c++" : "c",
                  generated.len > 0 ? " -Ifksgen-stub" : "",
                  request->settings.define_prefixes.len > 0 ? " -dD" : "");
    /* With -DNAME=NAME, the calls of NAME survive preprocessing, and the file's own #ifndef NAME
       default is skipped. */
    for (struct span rest = buffer_span(&request->settings.macros); rest.len > 0;) {
        const struct span name = span_next_line(&rest);
        buffer_format(command, " -D%.*s=%.*s", (int)name.len, name.data, (int)name.len, name.data);
    }
    buffer_add_char(command, ' ');
    system_add_shell_word(command, span_of(request->path ? request->path : "FILE"));
    buffer_add_text(command, " -o ");
    system_add_shell_word(command, span_of(result));
}

static void advise_on_list(const struct settings *settings, struct place place)
{
    struct span lists = buffer_span(&settings->list_macros);
    const struct span list = span_next_line(&lists);
    const bool has_macros = settings->macros.len > 0;
    diag_note(place,
              "to get every entry, write a file that includes this one and then has the line "
              "%.*s%s; run cc -E on that file",
              (int)list.len, list.data,
              has_macros ? " (with its arguments, if it takes any)" : "(ENTRY)");
    diag_note(place, "then give fksgen the result, without --list-macro%s",
              has_macros ? "" : " and with --macro=ENTRY");
}

/* The result has the same stem as the input, so that the table keeps its default name. */
static void advise(const struct includes *includes, const char *lead, struct place place)
{
    const struct request *const request = includes->request;
    if (has_extension(request->path, "i"))
        return;
    const char *const base = request->path ? path_base(request->path) : "FILE";
    const char *const dot = strrchr(base, '.');
    char *const result = memory_format("%.*s.i", dot ? (int)(dot - base) : (int)strlen(base), base);
    struct buffer command = {0};
    bool has_quoted = false;
    add_command(&command, request, find_generated(includes, &has_quoted), result);
    diag_note(place,
              "%s, add your build's -I and -D options to this command, and give fksgen %s: %s",
              lead, result, buffer_text(&command));
    if (has_quoted && !request->output_names[0] && settings_reads_array(&request->settings))
        diag_note(place, "if this file includes the header that fksgen generates, name that header "
                         "with -o, and fksgen will print a command that allows for it");
    buffer_free(&command);
    free(result);
}

void includes_advise_preprocessor(const struct includes *includes, struct place place)
{
    if (includes->request->settings.list_macros.len > 0)
        advise_on_list(&includes->request->settings, place);
    else
        advise(includes, "to read what the compiler reads", place);
}

void includes_advise_expansion(const struct includes *includes, struct place place)
{
    advise(includes, "if a macro stands for the string", place);
}

static bool is_standard(const struct directive *directive)
{
    return directive->rest.next.symbol == '<' &&
           standard_header_is_named(header_of(directive->rest));
}

static void warn_at(struct includes *includes, struct place place)
{
    if (includes->has_warned || place.line == 0 || includes->request->is_local_only)
        return;
    includes->has_warned = true;
    diag_caution(place, "this #include is not followed, so any entries in it are left out; if it "
                        "has none that you want, give --local-only");
    includes_advise_preprocessor(includes, place);
}

void includes_warn(struct includes *includes, const struct directive *directive)
{
    if (!is_standard(directive))
        warn_at(includes, directive->place);
}

void includes_warn_of_any(struct includes *includes)
{
    warn_at(includes, includes->first_nonstandard);
}

void includes_explain_absence(const struct includes *includes)
{
    if (includes->first.line == 0 || includes->request->is_local_only)
        return;
    diag_note(includes->first, "this #include is not followed");
    includes_advise_preprocessor(includes, includes->first);
}

void includes_take(struct includes *includes, const struct directive *directive)
{
    const struct span header = header_of(directive->rest);
    if (includes->output.line == 0 && includes_is_output(includes->request, header)) {
        includes->output = directive->place;
        return;
    }
    if (includes->first.line == 0)
        includes->first = directive->place;
    if (includes->first_nonstandard.line == 0 && !is_standard(directive))
        includes->first_nonstandard = directive->place;
    if (directive->rest.next.kind != C_STRING)
        return;
    includes->last_quoted = directive->place;
    if (includes->first_quoted.line == 0)
        includes->first_quoted = directive->place;
    if (includes->output.line > 0 && includes->first_after_output.line == 0)
        includes->first_after_output = directive->place;
}
