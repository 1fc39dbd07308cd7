#include "emit/data/object.h"

#include <stdlib.h>

#include "support/memory.h"

enum {
    /* A list of up to this many items and columns stays on the line of its name. */
    MAX_INLINE_ITEMS = 16,
    MAX_INLINE_WIDTH = 100,
    /* This is an average. With more, lines would often overflow, and a new key would then move the
       later items to other lines. */
    KEYS_PER_SHARED_LINE = 6,
};

/* Users may include gperf's output inside a C++ struct. An array cannot be defined there, so each
   array goes inside a function. */
static bool is_in_function(const struct emitter *emitter)
{
    return emitter->shape.dialect == DIALECT_C89;
}

size_t object_depth(const struct emitter *emitter)
{
    return is_in_function(emitter);
}

void object_begin(const struct emitter *emitter, struct object object)
{
    const char *const bounds = object.bounds ? object.bounds : "";
    /* GNU ld puts the sections .progmem.gcc* first in flash, and newer ones put .progmemx.* last.
     */
    const char *const section = object.holds_text && emitter->shape.needs_index ? ".gcc" : "x";
    char *const attribute =
        emitter->request->settings.progmem
            ? memory_format(" phf_in_flash(\".progmem%s.phf_%s\")", section, object.name)
            : memory_format("%s", emitter->shape.by_slot ? " phf_aligned" : "");
    if (is_in_function(emitter))
        template_write(
            emitter->scope, "static const %s *phf_%s(void)\n{\n    CONSTANT %s phf_object%s%s =",
            object.bounds ? object.type : "char", object.name, object.type, bounds, attribute);
    else
        template_write(emitter->scope, "CONSTANT %s phf_%s%s%s =", object.type, object.name, bounds,
                       attribute);
    free(attribute);
}

void object_end(const struct emitter *emitter, struct object object)
{
    writer_text(emitter->writer, ";\n");
    if (is_in_function(emitter))
        template_write(emitter->scope, "    return %sphf_object;\n}\n",
                       object.bounds ? "" : "(const char *)&");
}

static void add_items(const struct emitter *emitter, struct list list, struct list_line line)
{
    for (uint32_t i = 0; i < list.count; i++)
        list.add(emitter, list.source, i, &line);
    list_line_end(&line);
}

/* Returns false, having written nothing, if the list is too long, or has a comment or a directive.
 */
static bool write_inline(const struct emitter *emitter, struct list list)
{
    if (list.count > MAX_INLINE_ITEMS)
        return false;
    struct writer trial = {0};
    add_items(emitter, list, (struct list_line){.writer = &trial});
    struct span rest = span_trim(buffer_span(&trial.pending));
    const bool fits = trial.digest.len == 0 && rest.len <= MAX_INLINE_WIDTH &&
                      !span_contains(rest, "/*") && !span_contains(rest, "\n#");
    for (const char *before = " {"; fits && rest.len > 0; before = " ") {
        struct span line = span_trim(span_next_line(&rest));
        line.len -= rest.len == 0 && span_ends(line, ",");
        writer_format(emitter->writer, "%s%.*s%s", before, (int)line.len, line.data,
                      rest.len == 0 ? "}" : "");
    }
    buffer_free(&trial.pending);
    return fits;
}

void object_write_list(const struct emitter *emitter, struct list list, size_t depth)
{
    if (write_inline(emitter, list))
        return;
    writer_text(emitter->writer, " {\n");
    add_items(emitter, list, (struct list_line){.writer = emitter->writer, .depth = depth});
    writer_format(emitter->writer, "%*s}", (int)(depth * LINE_INDENT), "");
}

const char *object_address(struct emitter *emitter, struct object object)
{
    if (is_in_function(emitter))
        return emitter_format(emitter, "phf_%s()", object.name);
    return emitter_format(emitter, "%sphf_%s", object.bounds ? "" : "(const char *)&", object.name);
}

const char *object_read(struct emitter *emitter, struct object object, const char *lvalue,
                        size_t size)
{
    if (!emitter->request->settings.progmem)
        return lvalue;
    return emitter_format(emitter, "phf_flash%zu(phf_%s, %s)", 8 * size, object.name, lvalue);
}

const char *object_pointer(struct emitter *emitter, struct object object, const char *pointer)
{
    if (!emitter->request->settings.progmem)
        return pointer;
    return emitter_format(emitter, "phf_address_in(phf_%s, %s)", object.name, pointer);
}

/* Whether a key starts a line depends only on that key, so adding a key does not change the other
   lines. */
void object_break_before(const struct emitter *emitter, uint32_t index, struct list_line *line)
{
    unsigned sum = 0;
    for (const char *c = emitter->labels[index]; *c; c++)
        sum += (unsigned char)*c;
    if (sum % KEYS_PER_SHARED_LINE == 0)
        list_line_end(line);
}
