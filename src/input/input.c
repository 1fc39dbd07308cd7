#include "input/input.h"

#include <stdlib.h>

#include "fks/duplicates.h"
#include "input/csv/file.h"
#include "input/gperf/file.h"
#include "input/json/file.h"
#include "input/json/parser.h"
#include "input/list/file.h"
#include "input/macro/file.h"
#include "input/yaml/file.h"
#include "request/integer.h"
#include "support/memory.h"

/* Dropping duplicates from a file that has been misread would only hide that. */
static const char *remedy_for_duplicates(enum format format, bool seems_right)
{
    if (!seems_right)
        return "see the warning above";
    return format == FORMAT_GPERF ? "fksgen-gperf -D keeps both"
                                  : "--duplicates=first keeps this one";
}

static void report_duplicate(const struct request *request, uint32_t index, uint32_t original,
                             const char *remedy)
{
    const struct entries *const entries = &request->entries;
    const struct fks_keys keys = entries_keys(entries, &request->settings);
    const struct place place = entries_place(entries, index);
    if (keys.type == FKS_STRING)
        diag_error(place, "duplicate key %s%s",
                   diag_quote(string_list_at(&entries->keys, index)).text,
                   keys.ignore_case ? " (case is ignored)" : "");
    else
        diag_error(place, "duplicate key %s", integer_format(keys.numbers[index], keys.type).text);
    diag_note(entries_place(entries, original), "first given here; %s", remedy);
}

static void drop_duplicates(struct request *request, const uint32_t *originals)
{
    request->all_entries = request->entries;
    request->entries = (struct entries){0};
    for (uint32_t i = 0; i < request->all_entries.count; i++)
        if (originals[i] == i)
            entries_copy(&request->entries, &request->all_entries, i);
}

static bool allows_duplicates(const struct request *request)
{
    return gperf_has(&request->gperf_options, GPERF_DUPLICATES) ||
           request->settings.keep_first_duplicate;
}

static void settle_duplicates(struct request *request, const char *remedy)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    const bool keep_all = gperf_has(&request->gperf_options, GPERF_DUPLICATES);
    const bool allowed = allows_duplicates(request);
    uint32_t *originals = NULL;
    if (!fks_find_originals(&keys, &originals))
        memory_exhausted();
    if (!originals)
        return;

    for (uint32_t i = 0; !allowed && i < keys.count && !diag_stopped(); i++)
        if (originals[i] != i)
            report_duplicate(request, i, originals[i], remedy);
    if (!diag_failed())
        drop_duplicates(request, originals);
    if (keep_all) {
        request->originals = originals;
    } else {
        entries_free(&request->all_entries);
        free(originals);
    }
}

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
        diag_warning((struct place){1, 1}, "this is not JSON, and is read as with --format=list");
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
        macro_file_read(source, settings, &request->entries);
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

void input_report_duplicates(struct request *request)
{
    settle_duplicates(request, remedy_for_duplicates(request->settings.format, true));
}

bool input_read(struct request *request, FILE *stream)
{
    const struct settings *const settings = &request->settings;
    struct source source;
    source_open(&source, stream, settings);
    source_skip_lines(&source, settings->skip_lines);
    const bool seems_right = read_entries(&source, request);
    source_close(&source);

    const bool can_wait =
        request->will_build && seems_right && !diag_failed() && !allows_duplicates(request);
    if (!diag_stopped() && !can_wait)
        settle_duplicates(request, remedy_for_duplicates(settings->format, seems_right));
    if (request->entries.count == 0 && !diag_failed())
        diag_warning((struct place){1, 1}, "no keys: the table will be empty");
    return !diag_failed();
}
