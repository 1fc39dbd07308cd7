#include "request/request.h"

#include <stdlib.h>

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
