#include "request/array_layout.h"

/* This holds no span, because `starts` moves in memory as it grows. */
struct stored_run {
    uint32_t branch;
    uint32_t length;
};

void array_layout_add_run(struct array_layout *layout, struct run run)
{
    const struct stored_run stored = {run.branch, run.length};
    buffer_append(&layout->runs, &stored, sizeof stored);
    string_list_add(&layout->starts, run.start);
    layout->run_count++;
}

struct run array_layout_run(const struct array_layout *layout, uint32_t index)
{
    const struct stored_run *const stored = (const void *)layout->runs.data;
    return (struct run){stored[index].branch, stored[index].length,
                        string_list_at(&layout->starts, index)};
}

void array_layout_free(struct array_layout *layout)
{
    buffer_free(&layout->runs);
    string_list_free(&layout->starts);
}
