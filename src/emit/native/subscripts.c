#include "emit/native/subscripts.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emit/native/alternatives.h"
#include "support/memory.h"

/* The alternative that an element is. */
struct owner {
    bool has_key;
    uint32_t key;
    uint32_t index;
};

/* An element without a key is a "gap". Gaps are numbered afresh after each key, and are named after
   that key, so that a new gap renames few others. */
struct enum_writer {
    const struct emitter *emitter;
    struct owner last_key;
    uint32_t gaps; /* since the last key */
};

void subscripts_add_name(struct buffer *out, const struct emitter *emitter, uint32_t key,
                         uint32_t index)
{
    alternatives_add_name(out, emitter, "at", key, index);
}

bool subscripts_has_designator(const struct emitter *emitter, struct alternative alternative)
{
    const struct run run =
        array_layout_run(&emitter->request->array_layout, alternative.element.run);
    return alternative.element.offset == 0 && run_has_designator(run);
}

/* Returns a new array with the owner of each element. `firsts` gets the position in that array at
   which each run starts. */
static struct owner *find_owners(const struct emitter *emitter, size_t *firsts)
{
    const struct array_layout *const layout = &emitter->request->array_layout;
    for (uint32_t i = 0; i < layout->run_count; i++)
        firsts[i + 1] = firsts[i] + array_layout_run(layout, i).length;
    struct owner *const owners = memory_array(firsts[layout->run_count], sizeof *owners);
    for (uint32_t key = 0; key < emitter->table->keys.count; key++) {
        for (uint32_t i = 0; i < alternatives_count(emitter, key); i++) {
            const struct element_place element = alternatives_at(emitter, key, i).element;
            owners[firsts[element.run] + element.offset] = (struct owner){true, key, i};
        }
    }
    return owners;
}

static void write_name(struct enum_writer *names, struct owner owner)
{
    const struct emitter *const emitter = names->emitter;
    struct writer *const writer = emitter->writer;
    names->gaps = owner.has_key ? 0 : names->gaps + 1;
    names->last_key = owner.has_key ? owner : names->last_key;
    writer_text(writer, "    ");
    if (names->last_key.has_key)
        subscripts_add_name(&writer->pending, emitter, names->last_key.key, names->last_key.index);
    else
        template_write(emitter->scope, "phf_at_start");
    if (!owner.has_key)
        writer_format(writer, "_gap%" PRIu32, names->gaps);
}

static void write_run(struct enum_writer *names, struct run run, const struct owner *owners)
{
    struct writer *const writer = names->emitter->writer;
    if (run.branch != CONDITION_ALWAYS)
        writer_format(writer, "#if %s\n", names->emitter->branch_macros[run.branch]);
    /* Only the first run of a definition can be empty. The next element must then get 0. */
    if (run.length == 0) {
        write_name(names, (struct owner){0});
        writer_text(writer, " = -1,\n");
    }
    for (uint32_t offset = 0; offset < run.length; offset++) {
        write_name(names, owners[offset]);
        if (offset == 0 && run.start.len > 0)
            writer_format(writer, " = (%s)", run.start.data);
        writer_text(writer, ",\n");
    }
    if (run.branch != CONDITION_ALWAYS)
        writer_text(writer, "#endif\n");
}

static void write_subscripts(const void *context)
{
    const struct emitter *const emitter = context;
    const struct array_layout *const layout = &emitter->request->array_layout;
    size_t *const firsts = memory_array((size_t)layout->run_count + 1, sizeof *firsts);
    struct owner *const owners = find_owners(emitter, firsts);
    struct enum_writer names = {.emitter = emitter};
    for (uint32_t i = 0; i < layout->run_count; i++) {
        struct run run = array_layout_run(layout, i);
        /* An enum starts at 0 by itself. */
        run.start.len = i == 0 ? 0 : run.start.len;
        if (i > 0 || run.length > 0)
            write_run(&names, run, owners + firsts[i]);
    }
    free(owners);
    free(firsts);
}

/* Whether each key's subscript is its index, as in {"a", "b", NULL} but not in {"a", NULL, "b"}. */
static bool subscripts_equal_indexes(const struct emitter *emitter)
{
    bool are_equal =
        emitter->request->array_layout.run_count == 1 && !emitter->shape.has_conditions;
    for (uint32_t key = 0; are_equal && key < emitter->table->keys.count; key++)
        are_equal = alternatives_at(emitter, key, 0).element.offset == key;
    return are_equal;
}

void subscripts_bind(struct emitter *emitter)
{
    const struct request *const request = emitter->request;
    const bool are_needless = request->settings.searched_array && subscripts_equal_indexes(emitter);
    template_flag(emitter->scope, "WITH_SUBSCRIPTS",
                  request->array_layout.run_count > 0 && emitter->shape.needs_index &&
                      !are_needless);
    template_block(emitter->scope, "subscripts", write_subscripts, emitter);
}
