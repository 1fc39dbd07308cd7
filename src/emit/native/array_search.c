#include "emit/native/array_search.h"

#include "emit/data/array.h"
#include "emit/native/alternatives.h"
#include "emit/native/subscripts.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

/* This is only for the count of bytes in --stats. */
enum { USUAL_POINTER_SIZE = 8 };

/* `source` is the code for the subscript of a key that is switched off. */
static void add_subscript(const struct emitter *emitter, const void *source, uint32_t key,
                          struct list_line *line)
{
    bool has_directive = false;
    for (uint32_t i = 0; i < alternatives_count(emitter, key); i++) {
        has_directive = alternatives_write_directive(line->writer, emitter, key, i);
        list_line_begin(line);
        subscripts_add_name(&line->writer->pending, emitter, key, i);
        writer_text(line->writer, ",\n");
    }
    if (!alternatives_is_always_on(emitter, key))
        writer_format(line->writer, "#else\n    %s,\n", (const char *)source);
    if (has_directive)
        writer_text(line->writer, "#endif\n");
}

static void add_key_literal(const struct emitter *emitter, const void *source, uint32_t key,
                            struct list_line *line)
{
    (void)source;
    list_line_begin(line);
    literal_write_wrapped(line->writer, string_list_at(&emitter->request->entries.keys, key),
                          LINE_WIDTH - 3 * LINE_INDENT, "\n        ");
    writer_text(line->writer, ",\n");
}

/* The value of a designator is unknown, so it is assumed to be large. */
static uint64_t largest_subscript(const struct array_layout *layout)
{
    uint64_t count = 0;
    for (uint32_t i = 0; i < layout->run_count; i++) {
        const struct run run = array_layout_run(layout, i);
        if (run_has_designator(run))
            return INT32_MAX;
        count += run.length;
    }
    return count - (count > 0);
}

/* Binds how the macros and the functions name the user's array. A search in place needs to know
   where the array is, and any other search needs only its size. */
static void bind_array_passing(struct template_scope *scope, bool is_in_place)
{
    template_flag(scope, "WITH_SEARCH_IN_PLACE", is_in_place);
    template_code(scope, "the_array", "%s", is_in_place ? "phf_array" : "phf_array_size");
    template_code(scope, "array_parameter", "%s",
                  is_in_place ? "struct phf_view view_" : "size_t size_");
    template_code(scope, "array_argument", "%s", is_in_place ? "view_" : "size_");
}

void array_search_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct settings *const settings = &emitter->request->settings;
    const struct array_layout *const layout = &emitter->request->array_layout;
    const struct span name = settings_searched_name(settings);
    template_text(scope, "array", memory_copy(name.data, name.len));
    template_text(scope, "member", memory_format("%s", settings_searched_member(settings)));
    template_flag(scope, "WITH_COUNTED_SIZE", layout->size_is_counted);
    template_flag(scope, "WITH_TEMPORARY_TEXT",
                  span_contains(span_of(settings->searched_array), "()"));
    template_flag(scope, "WITH_KEY_LITERALS", layout->texts != TEXTS_ARE_CHAR_ARRAYS);
    template_number(scope, "element_count",
                    layout->run_count > 0 ? array_layout_run(layout, 0).length : 0);
    bind_array_passing(scope, emitter->shape.small && emitter->table->keys.count > 0 &&
                                  layout->texts != TEXTS_ARE_ANYWHERE);

    /* The largest number that the array of subscripts can hold marks a key that is switched off. */
    const unsigned size = uint_size_for(largest_subscript(layout) + emitter->shape.has_conditions);
    const char *const off = emitter_format(emitter, "0x%.*s", 2 * (int)size, "ffffffff");
    template_code(scope, "switched_off", "%s", off);
    const struct array subscripts = {"key_subscripts",
                                     emitter->table->keys.count,
                                     {{"subscript_", .size = size}},
                                     .source = off,
                                     .add = add_subscript};
    template_code(scope, "key_subscript[]", "%s",
                  array_read(array_bind(emitter, &subscripts), 0, "$"));

    const struct array literals = {"key_literals",
                                   emitter->table->keys.count,
                                   {{"text_", USUAL_POINTER_SIZE, FIELD_POINTER}},
                                   .add = add_key_literal};
    template_code(scope, "key_literal[]", "%s", array_read(array_bind(emitter, &literals), 0, "$"));
}
