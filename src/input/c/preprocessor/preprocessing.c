#include "input/c/preprocessor/preprocessing.h"

#include <stdlib.h>

#include "support/memory.h"
#include "support/path.h"
#include "support/system.h"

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
    buffer_format(command, "cc -E -x %s%s%s", path_has_cxx_extension(request->path) ? "c++" : "c",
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

void preprocessing_advise_on_list(const struct settings *settings, struct place place)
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
void preprocessing_advise(const struct request *request, struct own_includes found,
                          const char *lead, struct place place)
{
    if (path_has_extension(request->path, "i"))
        return;
    const char *const base = request->path ? path_base(request->path) : "FILE";
    const char *const dot = strrchr(base, '.');
    char *const result = memory_format("%.*s.i", dot ? (int)(dot - base) : (int)strlen(base), base);
    struct buffer command = {0};
    add_command(&command, request, found.generated, result);
    diag_note(place,
              "%s, add your build's -I and -D options to this command, and give fksgen %s: %s",
              lead, result, buffer_text(&command));
    if (found.has_quoted && !request->output_names[0] && settings_reads_array(&request->settings))
        diag_note(place, "if this file includes the header that fksgen generates, name that header "
                         "with -o, and fksgen will print a command that allows for it");
    buffer_free(&command);
    free(result);
}
