/* A libFuzzer target: any bytes are refused, or are read, built and emitted. Compile it with
   -DFUZZED_FORMAT=FORMAT_YAML or the like. The last three bytes choose the options. */
#include <stdlib.h>

#include "emit/gperf/file.h"
#include "emit/native/file.h"
#include "fks/build.h"
#include "input/input.h"
#include "request/conflicts.h"
#include "support/memory.h"

#ifndef FUZZED_FORMAT
#define FUZZED_FORMAT FORMAT_LIST
#endif

enum { CHOICE_BYTES = 3 };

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

/* Sets an option where the command line would take it. */
static void offer(struct settings *settings, const char *name, const char *text)
{
    if (text && option_named(span_of(name))->formats & FORMAT_BIT(settings->format))
        settings_set(settings, name, text);
}

/* It takes the bits of `choice` that C has no other use for. */
static void choose_c_reading(struct settings *settings, unsigned choice)
{
    static const char *const ways[][2] = {
        {"macro", "K"}, {"list-macro", "M"}, {"from-enum", "e"},  {"from-defines", "E"},
        {"macro", "K"}, {"list-macro", "M"}, {"from-array", "a"}, {"from-array", "a"}};
    const unsigned variant = choice >> 6 & 1;
    const unsigned way = (choice >> 2 & 3) | variant << 2;
    settings_set(settings, ways[way][0], ways[way][1]);
    if (variant && way % 4 < 2)
        settings_set(settings, "macro", "L");
    settings->conditional = choice >> 4 & 1;
}

/* The options that say where in the file the keys are. */
static void choose_reading(struct request *request, unsigned choice)
{
    static const char *const paths[] = {NULL, "a.csv", "a.tsv", "a.json"};
    static const char *const columns[2][4] = {{NULL, "1", "2", "a"}, {NULL, "1,b", "2,1", "a,b"}};
    struct settings *const settings = &request->settings;
    const enum format format = settings->format;
    const char *const chosen = columns[settings->value_type != NULL][choice & 3];
    request->path = paths[choice >> 2 & 3];
    offer(settings, "columns", chosen);
    if (format == FORMAT_LIST || format == FORMAT_CSV) {
        settings->skip_lines = choice >> 4 & 1;
        if (choice >> 5 & 1)
            settings_set(settings, "comment", "//");
    }
    if (format == FORMAT_CSV && choice >> 6 & 1)
        settings_set(settings, "separator", "space");
    if (format == FORMAT_JSON && choice >> 6 & 1)
        settings_set(settings, "records", "r");
    if (format == FORMAT_MACRO)
        choose_c_reading(settings, choice);
    if (format != FORMAT_GPERF && choice >> 7)
        settings->language = LANGUAGE_CXX;
}

/* The options that change or drop entries, or join several columns into a value. */
static void choose_cleaning(struct settings *settings, unsigned choice)
{
    static const char *const bases[] = {NULL, NULL, "10", "16"};
    static const char *const fields[] = {NULL, "1,2,3", "a,b,1", "1,b:text,2"};
    offer(settings, "skip-empty", choice & 1 ? "true" : NULL);
    offer(settings, "base", bases[choice >> 1 & 3]);
    offer(settings, "strip-prefix", choice >> 3 & 1 ? "E" : NULL);
    offer(settings, "exclude", choice >> 4 & 1 ? "1" : NULL);
    offer(settings, "exclude", choice >> 5 & 1 ? "a" : NULL);
    if (settings->value_type && !settings_has_text_values(settings))
        offer(settings, "columns", fields[choice >> 6]);
}

/* What request/conditions.h promises the emitter. */
static bool conditions_are_sound(const struct conditions *conditions, uint32_t key_count)
{
    size_t depth = 0;
    for (uint32_t i = 0; i < conditions->count; i++) {
        const enum condition_kind kind = conditions_at(conditions, i).kind;
        if (kind > CONDITION_IFNDEF && depth == 0)
            return false;
        depth = depth + (kind <= CONDITION_IFNDEF) - (kind == CONDITION_ENDIF);
    }
    for (uint32_t key = 0; conditions->count > 0 && key < key_count; key++) {
        const uint32_t count = conditions_alternative_count(conditions, key);
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t branch = conditions_alternative(conditions, key, i).branch;
            if (branch > conditions->branch_count || (branch == CONDITION_ALWAYS && i + 1 < count))
                return false;
        }
    }
    return depth == 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static FILE *nowhere;
    if (!nowhere)
        nowhere = fopen("/dev/null", "w");
    if (size <= CHOICE_BYTES)
        return 0;

    struct request request = {.settings.format = FUZZED_FORMAT};
    char *const text = memory_copy((const char *)data, size - CHOICE_BYTES);
    FILE *const stream = fmemopen(text, size - CHOICE_BYTES, "r");
    choose_options(&request, data[size - 1]);
    choose_reading(&request, data[size - 2]);
    choose_cleaning(&request.settings, data[size - 3]);
    diag_begin_input("fuzz", nowhere);
    if (!conflicts_find(&request.settings).reason && input_read(&request, stream)) {
        const struct fks_keys keys = entries_keys(&request.entries, &request.settings);
        const struct fks_options options = {.layout = request.settings.layout};
        struct writer writer = {.stream = nowhere};
        struct fks_table table;
        if (!conditions_are_sound(&request.conditions, keys.count) ||
            fks_build(&table, &keys, &options) != FKS_OK)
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
