#include "input/c/preprocessor/includes.h"

#include "input/c/preprocessor/preprocessing.h"
#include "input/c/preprocessor/standard_headers.h"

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

/* This looks through the whole file, since the reader may have stopped at an error before an
   #include. */
static struct own_includes find_own_includes(const struct includes *includes)
{
    struct own_includes found = {.generated = span_of("")};
    struct directive directive;
    for (struct tokens tokens = includes->start;
         tokens.next.kind != C_END && found.generated.len == 0;) {
        if (!directive_take(&tokens, &directive)) {
            tokens_take(&tokens);
        } else if (directive.kind == DIRECTIVE_INCLUDE) {
            found.has_quoted |= directive.rest.next.kind == C_STRING;
            if (includes_is_output(includes->request, header_of(directive.rest)))
                found.generated = header_of(directive.rest);
        }
    }
    return found;
}

void includes_advise_preprocessor(const struct includes *includes, struct place place)
{
    if (includes->request->settings.list_macros.len > 0)
        preprocessing_advise_on_list(&includes->request->settings, place);
    else
        preprocessing_advise(includes->request, find_own_includes(includes),
                             "to read what the compiler reads", place);
}

void includes_advise_expansion(const struct includes *includes, struct place place)
{
    preprocessing_advise(includes->request, find_own_includes(includes),
                         "if a macro stands for the string", place);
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
