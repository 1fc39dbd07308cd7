#include "input/macro/includes.h"

#include "support/path.h"

struct span includes_base_name(struct span header)
{
    header = span_drop(span_take(header, header.len - 1), 1);
    while (span_find(header, '/') < header.len)
        header = span_drop(header, span_find(header, '/') + 1);
    return header;
}

void includes_advise_preprocessor(const struct settings *settings, struct place place)
{
    if (settings->list_macro) {
        diag_note(place,
                  "to expand it, write a file that includes this one and then says %s%s, and read "
                  "the output of cc -E for it with --macro%s in place of --list-macro",
                  settings->list_macro, settings->macros.len > 0 ? " as a user would" : "(ENTRY)",
                  settings->macros.len > 0 ? "" : "=ENTRY");
        return;
    }
    /* A macro that stands for itself keeps its calls, and the file's default from being defined. */
    struct buffer flags = {0};
    buffer_add_text(&flags, settings->from_defines ? " -dD" : "");
    for (struct span rest = buffer_span(&settings->macros); rest.len > 0;) {
        const struct span name = span_next_line(&rest);
        buffer_format(&flags, " -D%.*s=%.*s", (int)name.len, name.data, (int)name.len, name.data);
    }
    diag_note(place, "to read what the compiler does, give fksgen the output of: cc -E -x c%s FILE",
              buffer_text(&flags));
    buffer_free(&flags);
}

void includes_warn(struct includes *includes, struct place place)
{
    if (includes->has_warned)
        return;
    includes->has_warned = true;
    diag_warning(place, "this #include is not followed, so any entries in it are left out");
    includes_advise_preprocessor(&includes->request->settings, place);
}

void includes_explain_absence(const struct includes *includes)
{
    if (includes->first.line == 0)
        return;
    diag_note(includes->first, "this #include is not followed");
    includes_advise_preprocessor(&includes->request->settings, includes->first);
}

static struct span extension_of(struct span name)
{
    size_t start = name.len;
    while (start > 0 && name.data[start - 1] != '.')
        start--;
    return span_drop(name, start > 0 ? start : name.len);
}

/* As more.def does, which is no header, and as errno-base.h does in errno.h. */
static bool sounds_like_entries(struct span name, const char *input_path)
{
    const struct span extension = extension_of(name);
    if (extension.len > 0 && to_upper(extension.data[0]) != 'H')
        return true;
    const struct span input = span_of(input_path ? path_base(input_path) : "");
    const struct span stem = span_take(input, span_find(input, '.'));
    return stem.len > 0 && name.len > stem.len && span_equals(span_take(name, stem.len), stem) &&
           !is_letter(name.data[stem.len]) && span_equals(extension, extension_of(input));
}

void includes_take(struct includes *includes, const struct directive *directive)
{
    struct buffer header = {0};
    for (struct tokens rest = directive->rest; rest.next.kind != C_END;)
        buffer_add_span(&header, tokens_take(&rest).text);
    if (includes->first.line == 0)
        includes->first = directive->place;
    if (includes->first_quoted.line == 0 && span_starts(buffer_span(&header), "\""))
        includes->first_quoted = directive->place;

    if (includes->follows_entry)
        includes_warn(includes, directive->place);
    else if (includes->doubted.line == 0 &&
             (includes->has_entries || sounds_like_entries(includes_base_name(buffer_span(&header)),
                                                           includes->request->path)))
        includes->doubted = directive->place;
    buffer_free(&header);
}

void includes_take_entry(struct includes *includes)
{
    if (includes->doubted.line > 0)
        includes_warn(includes, includes->doubted);
    includes->has_entries = includes->follows_entry = true;
}

void includes_take_code(struct includes *includes, const struct token *token)
{
    includes->follows_entry &= token->symbol == ',' || token->symbol == ';';
    if (!includes->has_entries && token->kind == C_NAME)
        includes->doubted.line = 0;
}
