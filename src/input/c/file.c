#include "input/c/file.h"

#include "input/c/alternatives.h"
#include "input/c/declarations.h"
#include "input/c/modes.h"

void c_file_read(struct source *source, struct request *request)
{
    const struct settings *const settings = &request->settings;
    struct token_file file = {.source = source, .origins = &request->origins};
    struct reader reader = {.request = request,
                            .settings = settings,
                            .tokens = tokens_open(&file),
                            .includes.settings = settings};
    const struct tokens first_tokens = reader.tokens;
    branches_open(&reader.branches, settings);
    if (settings->arrays.len > 0)
        from_array_read(&reader);
    else if (settings->enums.len > 0)
        from_enum_read(&reader);
    else if (settings->define_prefixes.len > 0)
        from_defines_read(&reader);
    else if (settings->list_macros.len > 0)
        from_list_read(&reader);
    else
        from_calls_read(&reader);
    alternatives_resolve(&reader);
    request->output_sees_input = reader_precedes_output(&reader);
    if (!diag_has_errors())
        declarations_collect(&request->declared_names, first_tokens);
    branches_close(&reader.branches);
    subscripts_free(&reader.subscripts);
    buffer_free(&reader.entry_branches);
    tokens_close(&file);
}
