#include "input/c/arrays/overrides.h"

#include <inttypes.h>
#include <stdlib.h>

#include "support/memory.h"

struct base {
    struct span designator;
    size_t number;
};

struct placed_key {
    struct span subscript;
    uint32_t entry;
};

static void start_at(struct overrides *overrides, struct span designator)
{
    /* strtoull() reads C's three bases. The designator ends in a NUL. */
    char *end = NULL;
    const uint64_t number = is_digit(designator.data[0]) ? strtoull(designator.data, &end, 0) : 0;
    const bool is_number = end && end[strspn(end, "uUlL")] == '\0';
    struct base *const base = symbols_add(&overrides->bases, designator, sizeof *base);
    base->number = base->number > 0 ? base->number : overrides->bases.count;
    overrides->base = is_number ? 0 : base->number;
    overrides->offset = is_number ? number : 0;
    overrides->is_uncertain = false;
}

static bool repeats_key(const struct request *request, uint32_t entry)
{
    const struct fks_keys keys = entries_keys(&request->entries, &request->settings);
    return fks_key_equal(&keys, fks_key_at(&keys, entry), fks_key_at(&keys, keys.count - 1));
}

/* Two separate #if groups may be meant never to be compiled together, as with #ifdef and #ifndef.
 */
static void report_override(const struct reader *reader, uint32_t entry, uint32_t branch,
                            struct place place)
{
    const struct branches *const branches = &reader->branches;
    const uint32_t earlier = *reader_entry_branch(reader, entry);
    if (branches_exclude_each_other(branches, earlier, branch))
        return;
    if (branches_enclose(branches, earlier, branch) || branches_enclose(branches, branch, earlier))
        diag_error(place, "this element replaces an earlier one that has the same subscript");
    else
        diag_caution(place, "this element has the same subscript as an earlier one; if both are "
                            "compiled, the table is wrong about the earlier key");
    diag_note(entries_place(&reader->request->entries, entry),
              "the earlier one is here; put the two in different branches of one #if");
}

void overrides_take(struct overrides *overrides, struct span designator, uint32_t branch,
                    struct place place, bool is_entry)
{
    const struct reader *const reader = overrides->reader;
    if (designator.len > 0)
        start_at(overrides, designator);
    else if (!branches_enclose(&reader->branches, overrides->last_branch, branch))
        overrides->is_uncertain = true;
    overrides->last_branch = branch;
    if (overrides->is_uncertain)
        return;

    char *const subscript =
        memory_format("%" PRIu64 " + %zu", overrides->offset++, overrides->base);
    struct placed_key *key = symbols_find(&overrides->keys, span_of(subscript));
    if (key && !(is_entry && repeats_key(reader->request, key->entry)))
        report_override(reader, key->entry, branch, place);
    if (is_entry) {
        key = symbols_add(&overrides->keys, span_of(subscript), sizeof *key);
        key->entry = reader->request->entries.count - 1;
    }
    free(subscript);
}

void overrides_free(struct overrides *overrides)
{
    symbols_free(&overrides->keys);
    symbols_free(&overrides->bases);
}
