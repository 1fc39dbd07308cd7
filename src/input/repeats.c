#include "input/repeats.h"

#include <stdlib.h>

#include "fks/duplicates.h"
#include "request/integer.h"
#include "support/memory.h"

static const char *remedy_for_duplicates(enum format format)
{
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
    request->entries = (struct entries){.left_out = request->all_entries.left_out};
    for (uint32_t i = 0; i < request->all_entries.count; i++)
        if (originals[i] == i)
            entries_copy(&request->entries, &request->all_entries, i);
}

static bool allows_duplicates(const struct request *request)
{
    return gperf_has(&request->gperf_options, GPERF_DUPLICATES) ||
           request->settings.keep_first_duplicate;
}

static void settle_duplicates(struct request *request, bool seems_right)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    const bool keep_all = gperf_has(&request->gperf_options, GPERF_DUPLICATES);
    const bool allowed = allows_duplicates(request);
    uint32_t *originals = NULL;
    if (!fks_find_originals(&keys, &originals))
        memory_exhausted();
    if (!originals)
        return;

    /* If the file may have been misread, only the first duplicate is reported. A long list, or
       advice to drop duplicates, would distract from the real cause. */
    const char *const remedy =
        seems_right ? remedy_for_duplicates(request->settings.format) : "see the warning above";
    for (uint32_t i = 0; !allowed && i < keys.count && !diag_stopped(); i++) {
        if (originals[i] == i)
            continue;
        report_duplicate(request, i, originals[i], remedy);
        if (!seems_right)
            break;
    }
    if (!diag_failed())
        drop_duplicates(request, originals);
    if (keep_all) {
        request->originals = originals;
    } else {
        entries_free(&request->all_entries);
        free(originals);
    }
}

void repeats_drop_or_report(struct request *request, bool seems_right)
{
    const bool can_wait =
        request->will_build && seems_right && !diag_failed() && !allows_duplicates(request);
    if (!diag_stopped() && !can_wait && !request->repeats_are_settled)
        settle_duplicates(request, seems_right);
}

void repeats_report(struct request *request)
{
    settle_duplicates(request, true);
}

void repeats_report_one(const struct request *request, uint32_t index, uint32_t original,
                        bool in_other_branch)
{
    report_duplicate(request, index, original,
                     in_other_branch ? "with --conditional, each entry is kept for its own branch"
                                     : remedy_for_duplicates(request->settings.format));
}

/* The counts and the state for later warnings carry over to the new entries. */
void repeats_replace_entries(struct request *request, struct entries *distinct)
{
    struct entries *const entries = &request->entries;
    distinct->left_out = entries->left_out;
    distinct->base_doubts = entries->base_doubts;
    distinct->filter = entries->filter;
    entries->filter = (struct key_filter){0};
    entries_free(entries);
    *entries = *distinct;
}
