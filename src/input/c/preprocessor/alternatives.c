#include "input/c/preprocessor/alternatives.h"

#include <stdlib.h>

#include "fks/duplicates.h"
#include "input/repeats.h"
#include "support/memory.h"

/* Returns a new array that gives, for each entry, the index of the first entry with the same
   key. */
static uint32_t *find_originals(const struct request *request)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    uint32_t *originals = NULL;
    if (!fks_find_originals(&keys, &originals))
        memory_exhausted();
    if (!originals) {
        originals = memory_array(keys.count, sizeof *originals);
        for (uint32_t i = 0; i < keys.count; i++)
            originals[i] = i;
    }
    return originals;
}

void alternatives_report_ignored(const struct reader *reader, uint32_t first)
{
    struct request *const request = reader->request;
    const struct place place = entries_place(&request->entries, first);
    diag_warning(place, "this entry is under an #if; conditions are not evaluated, so the entries "
                        "of every branch are included");
    diag_note(place, "with --conditional, the compiler decides which entries are in the table");
    if (reader->settings->keep_first_duplicate)
        return;

    uint32_t *const originals = find_originals(request);
    for (uint32_t i = 0; i < request->entries.count && !diag_stopped(); i++)
        if (originals[i] != i)
            repeats_report_one(request, i, originals[i],
                               !branches_enclose(&reader->branches,
                                                 *reader_entry_branch(reader, originals[i]),
                                                 *reader_entry_branch(reader, i)));
    request->repeats_are_settled = true;
    free(originals);
}

/* Whether an entry can ever give its key's value. It cannot if it is inside the branch of an
   earlier entry with the same key. It is enough to compare with `last`, the latest such entry,
   because the branches of earlier ones have already ended. */
static bool is_reached(const struct reader *reader, uint32_t entry, uint32_t last)
{
    const struct entries *const entries = &reader->request->entries;
    const uint32_t branch = *reader_entry_branch(reader, entry);
    const uint32_t last_branch = *reader_entry_branch(reader, last);
    if (!branches_enclose(&reader->branches, last_branch, branch))
        return true;
    if (reader->settings->keep_first_duplicate)
        return false;
    if (branch == last_branch) {
        repeats_report_one(reader->request, entry, last, false);
    } else {
        diag_warning(entries_place(entries, entry),
                     "this entry is never used: whenever it is compiled, so is an earlier entry "
                     "with the same key");
        diag_note(entries_place(entries, last),
                  "the first entry whose condition holds is used, so put the fallback entry last");
    }
    return false;
}

struct link *alternatives_link(const struct reader *reader, uint32_t *numbers)
{
    const uint32_t count = reader->request->entries.count;
    uint32_t *const originals = find_originals(reader->request);
    struct link *const links = memory_array(count, sizeof *links);
    for (uint32_t i = 0; i < count; i++) {
        struct link *const first = &links[originals[i]];
        links[i].is_first = originals[i] == i;
        if (!links[i].is_first && !is_reached(reader, i, first->last))
            continue;
        if (!links[i].is_first)
            links[first->last].next = i;
        first->last = i;
        numbers[*reader_entry_branch(reader, i)] = *reader_entry_branch(reader, i) > 0;
    }
    free(originals);
    return links;
}
