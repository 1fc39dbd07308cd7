#include "input/c/reader.h"

#include "support/path.h"

/* A table that is all in a header is meant to be included by the file that has the array. */
static bool is_included_with_array(const struct settings *settings)
{
    return settings_reads_array(settings) && settings_header_is_table(settings);
}

bool reader_take_directive(struct reader *reader, struct directive *directive)
{
    if (!directive_take(&reader->tokens, directive))
        return false;
    branches_follow(&reader->branches, directive, reader->tokens);
    if (directive->kind == DIRECTIVE_INCLUDE)
        includes_take(&reader->includes, directive);
    /* A header that only declares the table has no conditions, so its position does not matter. */
    reader->branches.is_after_output =
        reader->includes.output.line > 0 && is_included_with_array(reader->settings);
    return true;
}

bool reader_end_entry(struct reader *reader, uint32_t branch)
{
    const bool is_kept =
        reader->request->entries.count > reader->entry_branches.len / sizeof branch;
    if (is_kept)
        buffer_append(&reader->entry_branches, &branch, sizeof branch);
    return is_kept;
}

bool reader_precedes_output(const struct reader *reader)
{
    const struct settings *const settings = reader->settings;
    /* If the values are the input's own constants, the output cannot compile without the input. */
    if (settings_values_are_constants(settings) || is_included_with_array(settings))
        return true;
    for (struct span rest = buffer_span(&settings->includes);
         reader->request->path && rest.len > 0;)
        if (span_is(includes_base_name(span_next_line(&rest)), path_base(reader->request->path)))
            return true;
    return false;
}
