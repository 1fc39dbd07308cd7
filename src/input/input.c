#include "input/input.h"

#include <stdlib.h>

#include "fks/duplicates.h"
#include "input/gperf/file.h"
#include "input/list.h"
#include "input/yaml/file.h"
#include "request/integer.h"
#include "support/memory.h"

static void report_duplicate(const struct request *request, uint32_t index, uint32_t original)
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
    diag_note(entries_place(entries, original), "first given here; %s",
              request->settings.format == FORMAT_GPERF ? "fksgen-gperf -D keeps both"
                                                       : "--duplicates=first keeps this one");
}

static void drop_duplicates(struct request *request, const uint32_t *originals)
{
    request->all_entries = request->entries;
    request->entries = (struct entries){0};
    for (uint32_t i = 0; i < request->all_entries.count; i++)
        if (originals[i] == i)
            entries_copy(&request->entries, &request->all_entries, i);
}

static void settle_duplicates(struct request *request)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    const bool keep_all = gperf_has(&request->gperf_options, GPERF_DUPLICATES);
    const bool allowed = keep_all || request->settings.keep_first_duplicate;
    uint32_t *originals = NULL;
    if (!fks_find_originals(&keys, &originals))
        memory_exhausted();
    if (!originals)
        return;

    for (uint32_t i = 0; !allowed && i < keys.count && !diag_stopped(); i++)
        if (originals[i] != i)
            report_duplicate(request, i, originals[i]);
    if (!diag_failed())
        drop_duplicates(request, originals);
    if (keep_all) {
        request->originals = originals;
    } else {
        entries_free(&request->all_entries);
        free(originals);
    }
}

bool input_read(struct request *request, FILE *stream)
{
    struct settings *const settings = &request->settings;
    struct source source;
    source_open(&source, stream, settings);
    switch (settings->format) {
    case FORMAT_LIST:
        list_read(&source, settings, &request->entries);
        break;
    case FORMAT_RAW:
        raw_read(&source, settings, &request->entries);
        break;
    case FORMAT_YAML:
        yaml_file_read(&source, settings, &request->entries);
        break;
    case FORMAT_GPERF:
        gperf_file_read(&source, settings, &request->gperf_options, &request->gperf_file,
                        &request->entries);
        break;
    }
    source_close(&source);

    if (!diag_stopped())
        settle_duplicates(request);
    if (request->entries.count == 0 && !diag_failed())
        diag_warning((struct place){1, 1}, "no keys: the table will be empty");
    return !diag_failed();
}
