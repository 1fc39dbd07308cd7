#include "input/macro/alternatives.h"

#include <stdlib.h>

#include "fks/duplicates.h"
#include "input/macro/skeleton.h"
#include "input/repeats.h"
#include "support/memory.h"

/* For each entry, the index of the first with its key. */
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

static void report_unheeded(const struct reader *reader, uint32_t first)
{
    struct request *const request = reader->request;
    const struct place place = entries_place(&request->entries, first);
    diag_warning(place, "this entry is under an #if; conditions are not evaluated, so the entries "
                        "of every branch are included");
    diag_note(place, "--conditional leaves each to the compiler");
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

/* The alternatives of a key are a chain of entries, which starts at its first. */
struct link {
    uint32_t next; /* 0 at the end */
    uint32_t last; /* only in the first */
    bool is_first;
};

/* An entry inside the branch of an earlier one is never reached. It is enough to look at the last
   that was kept, since a branch that has ended encloses nothing more. */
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
                     "this entry is never used: wherever it is, an earlier one has its key");
        diag_note(entries_place(entries, last),
                  "the first whose condition holds is used, so a fallback belongs at the end");
    }
    return false;
}

/* Also marks the branches that then hold entries. */
static struct link *link_alternatives(const struct reader *reader, uint32_t *numbers)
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

static void add_alternatives(const struct reader *reader, const struct link *links,
                             const uint32_t *numbers, uint32_t entry)
{
    const struct entries *const entries = &reader->request->entries;
    struct conditions *const conditions = &reader->request->conditions;
    struct buffer subscript = {0};
    do {
        struct alternative alternative = {numbers[*reader_entry_branch(reader, entry)], span_of(""),
                                          .line = entries_place(entries, entry).line};
        if (reader->settings->value_type) {
            alternative.value = string_list_at(&entries->values, entry);
            alternative.line = entries_value_line(entries, entry);
        }
        subscripts_make_relative(&reader->subscripts, entry, &alternative, &subscript);
        conditions_add_alternative(conditions, alternative);
        entry = links[entry].next;
    } while (entry > 0);
    conditions_end_key(conditions);
    buffer_free(&subscript);
}

static void merge(const struct reader *reader, uint32_t *numbers)
{
    struct request *const request = reader->request;
    struct link *const links = link_alternatives(reader, numbers);
    struct entries distinct = {0};
    skeleton_build(reader, numbers);
    subscripts_add_runs(&reader->subscripts, numbers, &request->conditions);
    for (uint32_t i = 0; i < request->entries.count; i++) {
        if (links[i].is_first)
            entries_copy(&distinct, &request->entries, i);
        if (links[i].is_first && request->conditions.count > 0)
            add_alternatives(reader, links, numbers, i);
    }
    repeats_replace_entries(request, &distinct);
    free(links);
}

void alternatives_settle(struct reader *reader)
{
    const uint32_t count = reader->request->entries.count;
    uint32_t first = count; /* that is under an #if */
    for (uint32_t i = count; i > 0; i--) {
        uint32_t *const branch = reader_entry_branch(reader, i - 1);
        *branch = branches_at(&reader->branches, *branch)->deciding;
        first = *branch > 0 ? i - 1 : first;
    }
    /* After an error the values may be out of step with the keys. */
    if (diag_has_errors()) {
        reader->request->repeats_are_settled = first < count;
    } else if (reader->settings->conditional) {
        uint32_t *const numbers = memory_array(reader->branches.count, sizeof *numbers);
        if (subscripts_mark_branches(&reader->subscripts, numbers) || first < count) {
            reader->request->repeats_are_settled = true;
            merge(reader, numbers);
        }
        free(numbers);
    } else if (first < count) {
        report_unheeded(reader, first);
    }
}
