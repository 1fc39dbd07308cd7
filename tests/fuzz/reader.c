/* A libFuzzer target: any bytes are refused, or are read, built and emitted. Compile it with
   -DFUZZED_FORMAT=FORMAT_YAML or the like. The last byte chooses the options. */
#include <stdlib.h>

#include "emit/gperf.h"
#include "emit/native.h"
#include "fks/build.h"
#include "support/memory.h"

#ifndef FUZZED_FORMAT
#define FUZZED_FORMAT FORMAT_LIST
#endif

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void choose_options(struct request *request, unsigned choice)
{
    static const char *const value_types[] = {NULL, NULL, "int", "string"};
    struct settings *const settings = &request->settings;
    settings->keep_first_duplicate = choice & 1;
    if (settings->format == FORMAT_GPERF) {
        static const enum gperf_option flags[] = {GPERF_STRUCT_TYPE, GPERF_DUPLICATES,
                                                  GPERF_INCLUDES, GPERF_PIC};
        for (size_t i = 0; i < COUNT_OF(flags); i++)
            if (choice >> i & 2)
                gperf_set(&request->gperf_options, flags[i], span_of(""));
        return;
    }
    settings->key_type = choice >> 3 & 1 ? (enum fks_key_type)(1 + (choice >> 4 & 3)) : FKS_STRING;
    settings->with_enum = true;
    if (choice >> 6 == 3)
        settings_set(settings, "encoding", "SHIFT_JIS");
    if (value_types[choice >> 1 & 3])
        settings_set(settings, "value-type", value_types[choice >> 1 & 3]);
    else if (settings->format == FORMAT_LIST && choice & 2)
        settings->format = FORMAT_RAW;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static FILE *nowhere;
    if (!nowhere)
        nowhere = fopen("/dev/null", "w");
    if (size < 2)
        return 0;

    struct request request = {.settings.format = FUZZED_FORMAT};
    char *const text = memory_copy((const char *)data, size - 1);
    FILE *const stream = fmemopen(text, size - 1, "r");
    choose_options(&request, data[size - 1]);
    diag_begin_input("fuzz", nowhere);
    if (input_read(&request, stream)) {
        const struct fks_keys keys = entries_keys(&request.entries, &request.settings);
        const struct fks_options options = {.layout = request.settings.layout};
        struct writer writer = {.stream = nowhere};
        struct fks_table table;
        if (fks_build(&table, &keys, &options) != FKS_OK)
            abort();
        (FUZZED_FORMAT == FORMAT_GPERF ? gperf_write : native_write_source)(&writer, &request,
                                                                            &table);
        writer_finish(&writer);
        fks_table_free(&table);
    }
    request_free(&request);
    fclose(stream);
    free(text);
    return 0;
}
