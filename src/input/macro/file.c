#include "input/macro/file.h"

#include "input/macro/alternatives.h"
#include "input/macro/modes.h"

void macro_file_read(struct source *source, struct request *request)
{
    const struct settings *const settings = &request->settings;
    struct token_file file = {.source = source, .origins = &request->origins};
    struct reader reader = {.request = request,
                            .settings = settings,
                            .tokens = tokens_open(&file),
                            .includes.request = request};
    branches_open(&reader.branches, settings);
    if (settings->arrays.len > 0)
        from_array_read(&reader);
    else if (settings->from_enum)
        from_enum_read(&reader);
    else if (settings->from_defines)
        from_defines_read(&reader);
    else if (settings->list_macro)
        from_list_read(&reader);
    else
        from_calls_read(&reader);
    alternatives_settle(&reader);
    branches_close(&reader.branches);
    subscripts_free(&reader.subscripts);
    buffer_free(&reader.entry_branches);
    tokens_close(&file);
}
