#include "input/input.h"

#include <stdlib.h>

#include "fks/duplicates.h"
#include "input/integer.h"
#include "input/list.h"
#include "input/yaml_file.h"
#include "support/memory.h"

static void report_duplicate(const struct input *input, uint32_t index, uint32_t original)
{
    const struct entries *const entries = &input->entries;
    const struct fks_keys keys = entries_keys(entries, &input->settings);
    const struct place place = entries_place(entries, index);
    if (keys.type == FKS_STRING)
        diag_error(place, "duplicate key %s%s",
                   diag_quote(string_list_at(&entries->keys, index)).text,
                   keys.ignore_case ? " (case is ignored)" : "");
    else
        diag_error(place, "duplicate key %s", integer_format(keys.numbers[index], keys.type).text);
    diag_note(entries_place(entries, original), "first given here; %s",
              input->settings.format == FORMAT_GPERF ? "fksgen-gperf -D keeps both"
                                                     : "--duplicates=first keeps this one");
}

static void drop_duplicates(struct input *input, const uint32_t *originals)
{
    input->all_entries = input->entries;
    input->entries = (struct entries){0};
    for (uint32_t i = 0; i < input->all_entries.count; i++)
        if (originals[i] == i)
            entries_copy(&input->entries, &input->all_entries, i);
}

static void settle_duplicates(struct input *input)
{
    const struct fks_keys keys = entries_keys(&input->entries, &input->settings);
    const bool keep_all = gperf_has(&input->gperf_options, GPERF_DUPLICATES);
    const bool allowed = keep_all || input->settings.keep_first_duplicate;
    uint32_t *originals = NULL;
    if (!fks_find_originals(&keys, &originals))
        memory_exhausted();
    if (!originals)
        return;

    for (uint32_t i = 0; !allowed && i < keys.count && !diag_stopped(); i++)
        if (originals[i] != i)
            report_duplicate(input, i, originals[i]);
    if (!diag_failed())
        drop_duplicates(input, originals);
    if (keep_all) {
        input->originals = originals;
    } else {
        entries_free(&input->all_entries);
        free(originals);
    }
}

bool input_read(struct input *input, FILE *stream)
{
    struct settings *const settings = &input->settings;
    struct source source;
    source_open(&source, stream, settings);
    switch (settings->format) {
    case FORMAT_LIST:
        list_read(&source, settings, &input->entries);
        break;
    case FORMAT_RAW:
        raw_read(&source, settings, &input->entries);
        break;
    case FORMAT_YAML:
        yaml_file_read(&source, settings, &input->entries);
        break;
    case FORMAT_GPERF:
        gperf_file_read(&source, settings, &input->gperf_options, &input->gperf_file,
                        &input->entries);
        break;
    }
    source_close(&source);

    if (!diag_stopped())
        settle_duplicates(input);
    if (input->entries.count == 0 && !diag_failed())
        diag_warning((struct place){1, 1}, "no keys: the table will be empty");
    return !diag_failed();
}

void input_free(struct input *input)
{
    settings_free(&input->settings);
    entries_free(&input->entries);
    gperf_options_free(&input->gperf_options);
    gperf_file_free(&input->gperf_file);
    entries_free(&input->all_entries);
    free(input->originals);
}
