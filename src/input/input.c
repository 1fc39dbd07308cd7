#include "input/input.h"

#include "input/c/file.h"
#include "input/csv/file.h"
#include "input/gperf/file.h"
#include "input/guess/format.h"
#include "input/list/file.h"
#include "input/records/file.h"
#include "input/repeats.h"
#include "input/yaml/file.h"

/* Returns false if a reader has warned that the file may have been misread. */
static bool read_entries(struct source *source, struct request *request)
{
    struct settings *const settings = &request->settings;
    switch (format_guess(source, settings, request->path)) {
    case FORMAT_LIST:
        return list_read(source, request);
    case FORMAT_CSV:
        return csv_file_read(source, request);
    case FORMAT_RAW:
        raw_read(source, settings, &request->entries);
        break;
    case FORMAT_JSON:
        records_file_read(source, FORMAT_JSON, settings, &request->entries);
        break;
    case FORMAT_MACRO:
        c_file_read(source, request);
        break;
    case FORMAT_YAML:
        if (settings_chooses_records(settings))
            records_file_read(source, FORMAT_YAML, settings, &request->entries);
        else
            yaml_file_read(source, settings, &request->entries);
        break;
    case FORMAT_GPERF:
        gperf_file_read(source, settings, &request->gperf_options, &request->gperf_file,
                        &request->entries);
        break;
    }
    return true;
}

bool input_read(struct request *request, FILE *stream)
{
    const struct settings *const settings = &request->settings;
    struct source source;
    source_open(&source, stream, settings);
    source_skip_lines(&source, settings->skip_lines);
    const bool seems_right = read_entries(&source, request);
    source_close(&source);

    if (!diag_failed())
        entries_report(&request->entries, settings);
    if (seems_right || !diag_has_errors())
        repeats_drop_or_report(request, seems_right);
    if (request->entries.count == 0 && !diag_failed())
        diag_warning((struct place){1, 1}, "no keys: the table will be empty");
    return !diag_failed();
}
