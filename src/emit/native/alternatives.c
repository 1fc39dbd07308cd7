#include "emit/native/alternatives.h"

#include <inttypes.h>

#include "emit/data/array.h"
#include "emit/spelling/literal.h"

uint32_t alternatives_count(const struct emitter *emitter, uint32_t key)
{
    const struct conditions *const conditions = &emitter->request->conditions;
    return conditions_have_alternatives(conditions) ? conditions_alternative_count(conditions, key)
                                                    : 1;
}

struct alternative alternatives_at(const struct emitter *emitter, uint32_t key, uint32_t index)
{
    const struct request *const request = emitter->request;
    if (conditions_have_alternatives(&request->conditions))
        return conditions_alternative(&request->conditions, key, index);
    return (struct alternative){CONDITION_ALWAYS,
                                .value = string_list_at(&request->entries.values, key)};
}

bool alternatives_is_always_on(const struct emitter *emitter, uint32_t key)
{
    return alternatives_at(emitter, key, alternatives_count(emitter, key) - 1).branch ==
           CONDITION_ALWAYS;
}

void alternatives_add_name(struct buffer *out, const struct emitter *emitter, const char *stem,
                           uint32_t key, uint32_t index)
{
    buffer_format(out, "%s%s", emitter->scope->private_prefix, stem);
    if (index > 0)
        buffer_format(out, "%" PRIu32, index + 1);
    if (emitter->labels)
        buffer_format(out, "_%s", emitter->labels[key]);
    else
        buffer_format(out, "_%" PRIu32, key);
}

bool alternatives_write_directive(struct writer *writer, const struct emitter *emitter,
                                  uint32_t key, uint32_t index)
{
    const uint32_t branch = alternatives_at(emitter, key, index).branch;
    if (branch != CONDITION_ALWAYS)
        writer_format(writer, "#%s %s\n", index == 0 ? "if" : "elif",
                      emitter->branch_macros[branch]);
    else if (index > 0)
        writer_text(writer, "#else\n");
    return branch != CONDITION_ALWAYS || index > 0;
}

static void write_value_number(const struct emitter *emitter, struct writer *writer, uint32_t key,
                               uint32_t index)
{
    alternatives_add_name(&writer->pending, emitter, "number", key, index);
}

/* A key that is switched off has no C value, so the value number does not advance. */
static void write_conditional_step(const struct emitter *emitter, uint32_t key)
{
    writer_text(emitter->writer, " = ");
    if (key > 0)
        write_value_number(emitter, emitter->writer, key - 1, 0);
    else
        writer_text(emitter->writer, "0");
    for (uint32_t i = 0; i < alternatives_count(emitter, key); i++)
        writer_format(emitter->writer, " + %s%s", i == 0 ? "(" : "",
                      emitter->branch_macros[alternatives_at(emitter, key, i).branch]);
    writer_text(emitter->writer, " > 0)");
}

/* The compiler counts the value numbers, so that a new key does not renumber the later keys. */
static void write_numbering(const void *context)
{
    const struct emitter *const emitter = context;
    const bool has_all_values = emitter->shape.text_values;
    for (uint32_t key = 0; key < emitter->table->keys.count; key++) {
        for (uint32_t i = 0; i < (has_all_values ? alternatives_count(emitter, key) : 1); i++) {
            writer_text(emitter->writer, "    ");
            write_value_number(emitter, emitter->writer, key, i);
            if (!has_all_values && !alternatives_is_always_on(emitter, key))
                write_conditional_step(emitter, key);
            writer_text(emitter->writer, ",\n");
        }
    }
}

static void add_value_number(const struct emitter *emitter, const void *source, uint32_t key,
                             struct list_line *line)
{
    const struct shape shape = emitter->shape;
    const bool is_map = shape.c_values || shape.text_values;
    (void)source;
    list_line_begin(line);
    for (uint32_t i = 0; i < alternatives_count(emitter, key); i++) {
        const uint32_t branch = alternatives_at(emitter, key, i).branch;
        if (branch != CONDITION_ALWAYS)
            writer_format(line->writer, "%s ? ", emitter->branch_macros[branch]);
        if (is_map)
            write_value_number(emitter, line->writer, key, shape.text_values ? i : 0);
        else
            writer_text(line->writer, "1");
        writer_text(line->writer, branch != CONDITION_ALWAYS ? " : " : "");
    }
    if (!alternatives_is_always_on(emitter, key))
        writer_format(line->writer, "%s%s", is_map ? emitter->scope->private_prefix : "",
                      is_map ? "number_none" : "0");
    writer_text(line->writer, ",");
    if (!is_map && !shape.packed) {
        writer_text(line->writer, " ");
        literal_add_key_comment(&line->writer->pending, &emitter->table->keys, key);
    }
    writer_text(line->writer, "\n");
}

/* C does not allow an empty array. So if every key may be switched off, the array of values is put
   under an #if. */
static void bind_value_guard(struct emitter *emitter, bool is_needed)
{
    struct buffer test = {0};
    for (uint32_t branch = 1; is_needed && branch <= emitter->request->conditions.branch_count;
         branch++)
        buffer_format(&test, "%s %s", branch == 1 ? "#if" : " ||", emitter->branch_macros[branch]);
    template_text(emitter->scope, "if_any_value", buffer_text(&test));
    template_code(emitter->scope, "endif_any_value", "%s", is_needed ? "#endif /* values */" : "");
}

void alternatives_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct shape shape = emitter->shape;
    const uint32_t count = emitter->table->keys.count;
    if (!shape.has_conditions) {
        bind_value_guard(emitter, false);
        template_number(scope, "compiled_value_count", count + shape.has_default);
        template_code(scope, "or_is_off", "%s", "");
        template_code(scope, "and_is_on[]", "%s", "");
        template_code(scope, "bit_or_is_off[]", "%s", "");
        return;
    }

    uint32_t alternatives = 0;
    bool has_fixed_key = false;
    for (uint32_t key = 0; key < count; key++) {
        alternatives += alternatives_count(emitter, key);
        has_fixed_key |= alternatives_is_always_on(emitter, key);
    }
    const uint32_t most = shape.text_values ? alternatives : shape.c_values ? count : 1;
    const struct array value_numbers = {"value_numbers",
                                        count,
                                        {{"number_", .size = uint_size_for(most)}},
                                        .add = add_value_number};
    template_code(scope, "value_number[]", "%s",
                  array_read(array_bind(emitter, &value_numbers), 0, "$"));
    template_code(scope, "or_is_off", " || %s == 0",
                  emitter_fill(emitter, "value_number[]", "(size_t)index"));
    template_code(scope, "and_is_on[]", " && %s != 0",
                  emitter_fill(emitter, "value_number[]", "$"));
    template_code(scope, "bit_or_is_off[]", " | (uint64_t)(%s == 0)",
                  emitter_fill(emitter, "value_number[]", "$"));
    template_code(scope, "compiled_value_count", "phf_number_end%s",
                  shape.has_default ? "" : " - 1");
    template_block(scope, "numbering", write_numbering, emitter);
    bind_value_guard(emitter, shape.c_values && !shape.has_default && !has_fixed_key);
}
