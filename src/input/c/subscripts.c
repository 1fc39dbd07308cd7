#include "input/c/subscripts.h"

#include <inttypes.h>

struct counted_run {
    uint32_t branch;
    uint32_t length;
    struct place place;
};

struct place_in_run {
    uint32_t run;
    uint32_t offset;
};

static struct counted_run *run_at(const struct subscripts *subscripts, uint32_t index)
{
    struct counted_run *const runs = (void *)subscripts->runs.data;
    return &runs[index];
}

static struct place_in_run entry_at(const struct subscripts *subscripts, size_t index)
{
    const struct place_in_run *const entries = (const void *)subscripts->entries.data;
    return entries[index];
}

static uint32_t run_count(const struct subscripts *subscripts)
{
    return string_list_count(&subscripts->starts);
}

/* Runs after the last entry change no subscript that matters. */
static uint32_t needed_run_count(const struct subscripts *subscripts)
{
    const size_t entry_count = subscripts->entries.len / sizeof(struct place_in_run);
    return entry_count > 0 ? entry_at(subscripts, entry_count - 1).run + 1 : 0;
}

static void start_run(struct subscripts *subscripts, struct span designator, uint32_t branch,
                      struct place place)
{
    const struct counted_run run = {branch, 0, place};
    if (designator.len > 0) {
        subscripts->last_designated = run_count(subscripts);
        subscripts->since_designator = 0;
    }
    buffer_append(&subscripts->runs, &run, sizeof run);
    string_list_add(&subscripts->starts, designator);
}

void subscripts_start_array(struct subscripts *subscripts, uint32_t branch, struct place place)
{
    start_run(subscripts, span_of("0"), branch, place);
}

void subscripts_count(struct subscripts *subscripts, struct span designator, uint32_t branch,
                      struct place place)
{
    if (designator.len > 0 || run_at(subscripts, run_count(subscripts) - 1)->branch != branch)
        start_run(subscripts, designator, branch, place);
    run_at(subscripts, run_count(subscripts) - 1)->length++;
    subscripts->since_designator++;
}

void subscripts_take_entry(struct subscripts *subscripts, struct buffer *value)
{
    const uint32_t run = run_count(subscripts) - 1;
    const struct place_in_run entry = {run, run_at(subscripts, run)->length - 1};
    buffer_append(&subscripts->entries, &entry, sizeof entry);

    const struct span start = string_list_at(&subscripts->starts, subscripts->last_designated);
    const uint32_t offset = subscripts->since_designator - 1;
    value->len = 0;
    if (span_is(start, "0"))
        buffer_format(value, "%" PRIu32, offset);
    else if (offset == 0)
        buffer_add_span(value, start);
    else
        buffer_format(value, "(%s) + %" PRIu32, start.data, offset);
}

void subscripts_check_conditions(struct subscripts *subscripts, const struct branches *branches,
                                 uint32_t assumed)
{
    for (uint32_t i = 0; i < needed_run_count(subscripts); i++) {
        struct counted_run *const run = run_at(subscripts, i);
        run->branch = branches_deciding(branches, run->branch, assumed);
        if (run->branch > 0 && !branches->settings->conditional) {
            diag_error(run->place, "this element is under an #if, so the subscripts depend on how "
                                   "the array is compiled");
            diag_note(run->place, "--conditional lets the compiler work them out");
            return;
        }
    }
}

bool subscripts_mark_branches(const struct subscripts *subscripts, uint32_t *is_needed)
{
    bool has_marked = false;
    for (uint32_t i = 0; i < needed_run_count(subscripts); i++) {
        const uint32_t branch = run_at(subscripts, i)->branch;
        is_needed[branch] = branch > 0;
        has_marked |= branch > 0;
    }
    return has_marked;
}

void subscripts_add_runs(const struct subscripts *subscripts, const uint32_t *output_numbers,
                         struct conditions *conditions)
{
    /* No entry comes after the last run, so the output need not know where that run ends. */
    for (uint32_t i = 0; i + 1 < needed_run_count(subscripts); i++) {
        const struct counted_run *const run = run_at(subscripts, i);
        conditions_add_run(conditions, (struct run){output_numbers[run->branch], run->length,
                                                    string_list_at(&subscripts->starts, i)});
    }
}

void subscripts_make_relative(const struct subscripts *subscripts, uint32_t entry,
                              struct alternative *alternative, struct buffer *text)
{
    if (subscripts->entries.len == 0)
        return;
    const struct place_in_run place = entry_at(subscripts, entry);
    if (string_list_at(&subscripts->starts, place.run).len > 0)
        return;
    text->len = 0;
    buffer_format(text, "%" PRIu32, place.offset);
    alternative->value = buffer_span(text);
    alternative->after_runs = place.run;
}

void subscripts_free(struct subscripts *subscripts)
{
    buffer_free(&subscripts->runs);
    string_list_free(&subscripts->starts);
    buffer_free(&subscripts->entries);
}
