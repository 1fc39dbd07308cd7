#include "input/c/includes.h"

struct span includes_base_name(struct span header)
{
    header = span_drop(span_take(header, header.len - 1), 1);
    while (span_find(header, '/') < header.len)
        header = span_drop(header, span_find(header, '/') + 1);
    return header;
}

void includes_advise_preprocessor(const struct settings *settings, struct place place)
{
    if (settings->list_macros.len > 0) {
        struct span lists = buffer_span(&settings->list_macros);
        const struct span list = span_next_line(&lists);
        diag_note(
            place,
            "to expand it, write a file that includes this one and then says %.*s%s, and read "
            "the output of cc -E for it with --macro%s in place of --list-macro",
            (int)list.len, list.data, settings->macros.len > 0 ? " as a user would" : "(ENTRY)",
            settings->macros.len > 0 ? "" : "=ENTRY");
        return;
    }
    /* With -DNAME=NAME, the calls of NAME survive preprocessing, and the file's own #ifndef NAME
       default is skipped. */
    struct buffer flags = {0};
    buffer_add_text(&flags, settings->define_prefixes.len > 0 ? " -dD" : "");
    for (struct span rest = buffer_span(&settings->macros); rest.len > 0;) {
        const struct span name = span_next_line(&rest);
        buffer_format(&flags, " -D%.*s=%.*s", (int)name.len, name.data, (int)name.len, name.data);
    }
    diag_note(place,
              "to read what the compiler reads, run 'cc -E -x c%s FILE -o FILE.i', and give fksgen "
              "FILE.i",
              buffer_text(&flags));
    buffer_free(&flags);
}

void includes_warn(struct includes *includes, struct place place)
{
    if (includes->has_warned || place.line == 0)
        return;
    includes->has_warned = true;
    diag_warning(place, "this #include is not followed, so any entries in it are left out");
    includes_advise_preprocessor(includes->settings, place);
}

void includes_explain_absence(const struct includes *includes)
{
    if (includes->first.line == 0)
        return;
    diag_note(includes->first, "this #include is not followed");
    includes_advise_preprocessor(includes->settings, includes->first);
}

void includes_take(struct includes *includes, const struct directive *directive)
{
    if (includes->first.line == 0)
        includes->first = directive->place;
    if (includes->first_quoted.line == 0 && directive->rest.next.kind == C_STRING)
        includes->first_quoted = directive->place;
}
