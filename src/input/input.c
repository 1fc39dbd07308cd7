#include "input/input.h"

#include "input/csv/file.h"
#include "input/gperf/file.h"
#include "input/json/file.h"
#include "input/json/parser.h"
#include "input/list/file.h"
#include "input/macro/file.h"
#include "input/repeats.h"
#include "input/yaml/file.h"

/* Strings one to a line, as jq prints them, are a list whatever the file is called. */
static bool is_list_of_lines(struct span start)
{
    start = span_trim(start);
    return span_contains(start, "\n") &&
           (is_identifier_char(start.data[0]) || strchr("\"#", start.data[0]));
}

/* The options and the file's name imply a format, but its text may show that to be wrong. */
static enum format format_of(struct source *source, const struct settings *settings)
{
    if (settings_on_command_line(settings, "format"))
        return settings->format;
    if (settings->format == FORMAT_CSV && !settings->separator &&
        json_is_likely(source_peek(source)))
        return FORMAT_JSON;
    if (settings->format == FORMAT_JSON && !settings->columns && !settings->records &&
        is_list_of_lines(source_peek(source).rest)) {
        diag_warning((struct place){1, 1}, "this is not JSON, and is read as a list, as release "
                                           "1.0 did; --format=list silences this");
        return FORMAT_LIST;
    }
    return settings->format;
}

/* Returns false after a warning that the entries may not be the ones that were meant. */
static bool read_entries(struct source *source, struct request *request)
{
    struct settings *const settings = &request->settings;
    switch (format_of(source, settings)) {
    case FORMAT_LIST:
        return list_read(source, request);
    case FORMAT_CSV:
        return csv_file_read(source, request);
    case FORMAT_RAW:
        raw_read(source, settings, &request->entries);
        break;
    case FORMAT_JSON:
        json_file_read(source, settings, &request->entries);
        break;
    case FORMAT_MACRO:
        macro_file_read(source, request);
        break;
    case FORMAT_YAML:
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
        repeats_settle(request, seems_right);
    if (request->entries.count == 0 && !diag_failed())
        diag_warning((struct place){1, 1}, "no keys: the table will be empty");
    return !diag_failed();
}
