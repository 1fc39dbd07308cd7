#include "request/request.h"

#include <stdlib.h>

#include "support/memory.h"

void request_free(struct request *request)
{
    settings_free(&request->settings);
    entries_free(&request->entries);
    conditions_free(&request->conditions);
    array_layout_free(&request->array_layout);
    symbols_free(&request->declared_names);
    origins_free(&request->origins);
    gperf_options_free(&request->gperf_options);
    buffer_free(&request->gperf_file.text);
    buffer_free(&request->gperf_file.struct_type);
    buffer_free(&request->gperf_file.struct_declaration);
    entries_free(&request->all_entries);
    free(request->originals);
}

bool request_declares(const struct request *request, const char *prefix, const char *rest)
{
    char *const name = memory_format("%s%s", prefix, rest);
    const bool is_declared = symbols_find(&request->declared_names, span_of(name)) != NULL;
    free(name);
    return is_declared;
}
