/* --from-defines: reads the macros that start with one of the prefixes, and have a body but no
   parameters. */
#include "input/c/constants/constants.h"
#include "input/c/modes.h"
#include "input/names.h"

static bool has_any_prefix(struct span name, struct span prefixes)
{
    while (prefixes.len > 0)
        if (span_has_prefix(name, span_next_line(&prefixes)))
            return true;
    return false;
}

static bool is_prefix_of_any(struct span prefix, const struct symbols *constants)
{
    for (size_t i = 0; i < constants->count; i++)
        if (span_has_prefix(symbols_name(constants, i), prefix))
            return true;
    return false;
}

void from_defines_read(struct reader *reader)
{
    struct span prefixes = buffer_span(&reader->settings->define_prefixes);
    struct constants constants = {.reader = reader};
    struct name_list others = {0};
    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (!reader_take_directive(reader, &directive))
            tokens_take(&reader->tokens);
        else if (directive.kind == DIRECTIVE_UNDEF)
            constants_undefine(&constants, &directive.name);
        else if (directive.kind != DIRECTIVE_DEFINE || directive.is_function_like ||
                 directive.rest.next.kind == C_END)
            continue;
        else if (has_any_prefix(directive.name.text, prefixes))
            constants_define(&constants, &directive.name);
        else
            name_list_add(&others, directive.name.text);
    }
    branches_resolve(&reader->branches);

    while (prefixes.len > 0) {
        const struct span prefix = span_next_line(&prefixes);
        if (is_prefix_of_any(prefix, &constants.table))
            continue;
        diag_error((struct place){1, 1}, "no #defined constant starts with %s; there are %s",
                   diag_quote(prefix).text, others.count > 0 ? others.text : "none");
        includes_explain_absence(&reader->includes);
    }
    if (!diag_has_errors())
        includes_warn_of_any(&reader->includes);
    constants_finish(&constants);
}
