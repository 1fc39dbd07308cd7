#include "input/c/merge.h"

#include <stdlib.h>

#include "input/c/preprocessor/alternatives.h"
#include "input/c/preprocessor/copied_directives.h"
#include "input/repeats.h"
#include "support/memory.h"

static void add_alternatives(const struct reader *reader, const struct link *links,
                             const uint32_t *numbers, uint32_t entry)
{
    const struct entries *const entries = &reader->request->entries;
    struct conditions *const conditions = &reader->request->conditions;
    do {
        conditions_add_alternative(
            conditions, (struct alternative){numbers[*reader_entry_branch(reader, entry)],
                                             reader->settings->value_type
                                                 ? string_list_at(&entries->values, entry)
                                                 : span_of(""),
                                             subscripts_place(&reader->subscripts, entry)});
        entry = links[entry].next;
    } while (entry > 0);
    conditions_end_key(conditions);
}

static void fill_request(const struct reader *reader)
{
    struct request *const request = reader->request;
    uint32_t *const numbers = memory_array(reader->branches.count, sizeof *numbers);
    subscripts_mark_branches(&reader->subscripts, numbers);
    struct link *const links = alternatives_link(reader, numbers);
    struct entries distinct = {0};
    copied_directives_build(reader, numbers);
    subscripts_describe(&reader->subscripts, numbers, &request->array_layout);
    const bool needs_alternatives =
        request->conditions.count > 0 || settings_needs_subscripts(reader->settings);
    for (uint32_t i = 0; i < request->entries.count; i++) {
        if (links[i].is_first)
            entries_copy(&distinct, &request->entries, i);
        if (links[i].is_first && needs_alternatives)
            add_alternatives(reader, links, numbers, i);
    }
    repeats_replace_entries(request, &distinct);
    free(links);
    free(numbers);
}

void merge_entries(struct reader *reader)
{
    const uint32_t count = reader->request->entries.count;
    uint32_t first = count; /* the first entry that is under an #if */
    for (uint32_t i = count; i > 0; i--) {
        uint32_t *const branch = reader_entry_branch(reader, i - 1);
        *branch = branches_at(&reader->branches, *branch)->deciding;
        first = *branch > 0 ? i - 1 : first;
    }
    /* After an error, some keys may lack their values, so the entries are left alone. */
    if (diag_has_errors()) {
        reader->request->repeats_are_settled = first < count;
    } else if (settings_needs_subscripts(reader->settings) ||
               (reader->settings->conditional && first < count)) {
        reader->request->repeats_are_settled = true;
        fill_request(reader);
    } else if (first < count) {
        alternatives_report_ignored(reader, first);
    }
}
