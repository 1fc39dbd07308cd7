#include "input/c/file.h"

#include "input/c/declarations.h"
#include "input/c/merge.h"
#include "input/c/modes.h"

void c_file_read(struct source *source, struct request *request)
{
    const struct settings *const settings = &request->settings;
    struct declarations *const declarations = declarations_open(request);
    struct token_file file = {source, &request->origins, declarations_take,
                              .watch_context = declarations};
    const struct tokens start = tokens_open(&file);
    struct reader reader = {request, settings, start, .includes = {request, .start = start}};
    branches_open(&reader.branches, settings);
    if (settings_reads_array(settings))
        from_array_read(&reader);
    else if (settings->enums.len > 0)
        from_enum_read(&reader);
    else if (settings->define_prefixes.len > 0)
        from_defines_read(&reader);
    else if (settings->list_macros.len > 0)
        from_list_read(&reader);
    else
        from_calls_read(&reader);
    merge_entries(&reader);
    request->output_sees_input = reader_precedes_output(&reader);
    declarations_close(declarations);
    branches_close(&reader.branches);
    subscripts_free(&reader.subscripts);
    buffer_free(&reader.entry_branches);
    tokens_close(&file);
}
