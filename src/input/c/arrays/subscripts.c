#include "input/c/arrays/subscripts.h"

#include <inttypes.h>

#include "input/c/preprocessor/copied_code.h"

/* The value of each entry repeats the last designator. Only --print-entries and the stamp use that
   value, so a very long designator is left out of it, to keep the memory in proportion to the file.
 */
enum { MAX_REPEATED_DESIGNATOR = 1024 };

struct counted_run {
    uint32_t branch;
    uint32_t length;
    struct place place;
};

static struct counted_run *run_at(const struct subscripts *subscripts, uint32_t index)
{
    struct counted_run *const runs = (void *)subscripts->runs.data;
    return &runs[index];
}

struct element_place subscripts_place(const struct subscripts *subscripts, uint32_t entry)
{
    const struct element_place *const places = (const void *)subscripts->entries.data;
    return places ? places[entry] : (struct element_place){0};
}

static uint32_t run_count(const struct subscripts *subscripts)
{
    return string_list_count(&subscripts->starts);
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

void subscripts_start_array(struct subscripts *subscripts, uint32_t branch, struct place place,
                            bool size_is_counted)
{
    subscripts->has_own_size |= !size_is_counted;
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
    const struct element_place entry = {run, run_at(subscripts, run)->length - 1};
    buffer_append(&subscripts->entries, &entry, sizeof entry);

    const uint32_t offset = subscripts->since_designator - 1;
    struct span start = string_list_at(&subscripts->starts, subscripts->last_designated);
    start = offset > 0 && start.len > MAX_REPEATED_DESIGNATOR ? span_of("...") : start;
    value->len = 0;
    if (span_is(start, "0"))
        buffer_format(value, "%" PRIu32, offset);
    else if (offset == 0)
        buffer_add_span(value, start);
    else
        buffer_format(value, "(%s) + %" PRIu32, start.data, offset);
}

/* The runs after the last entry change no subscript. They matter only if the output checks the size
   of the array. */
static uint32_t count_needed_runs(const struct subscripts *subscripts,
                                  const struct settings *settings)
{
    const uint32_t entry_count = (uint32_t)(subscripts->entries.len / sizeof(struct element_place));
    if (settings->searched_array && !subscripts->has_own_size)
        return run_count(subscripts);
    return entry_count > 0 ? subscripts_place(subscripts, entry_count - 1).run + 1 : 0;
}

void subscripts_finish(struct reader *reader, uint32_t assumed)
{
    struct subscripts *const subscripts = &reader->subscripts;
    subscripts->needed_runs = count_needed_runs(subscripts, reader->settings);
    for (uint32_t i = 0; i < subscripts->needed_runs; i++) {
        struct counted_run *const run = run_at(subscripts, i);
        run->branch = branches_deciding(&reader->branches, run->branch, assumed);
        if (run->branch > 0 && !reader->settings->conditional) {
            diag_error(run->place, "this element is under an #if, so the subscripts depend on how "
                                   "the array is compiled");
            diag_note(run->place, "--conditional lets the compiler work them out");
            return;
        }
        copied_code_check(reader, string_list_at(&subscripts->starts, i), run->place);
    }
}

void subscripts_mark_branches(const struct subscripts *subscripts, uint32_t *is_needed)
{
    for (uint32_t i = 0; i < subscripts->needed_runs; i++) {
        const uint32_t branch = run_at(subscripts, i)->branch;
        is_needed[branch] = branch > 0;
    }
}

void subscripts_describe(const struct subscripts *subscripts, const uint32_t *output_numbers,
                         struct array_layout *layout)
{
    layout->size_is_counted = !subscripts->has_own_size;
    layout->texts = subscripts->texts;
    for (uint32_t i = 0; i < subscripts->needed_runs; i++) {
        const struct counted_run *const run = run_at(subscripts, i);
        array_layout_add_run(layout, (struct run){output_numbers[run->branch], run->length,
                                                  string_list_at(&subscripts->starts, i)});
    }
}

void subscripts_free(struct subscripts *subscripts)
{
    buffer_free(&subscripts->runs);
    string_list_free(&subscripts->starts);
    buffer_free(&subscripts->entries);
}
