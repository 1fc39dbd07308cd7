/* The input's directives are copied only once, and define a macro for each branch as 0 or 1. The
   rest of the output tests those macros, so the size of the output stays proportional to the size
   of the input. */
#include "emit/native/choices.h"

#include <inttypes.h>

#include "emit/data/array.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

uint32_t choices_count(const struct emitter *emitter, uint32_t key)
{
    return emitter->shape.has_conditions
               ? conditions_alternative_count(&emitter->request->conditions, key)
               : 1;
}

struct alternative choices_alternative(const struct emitter *emitter, uint32_t key, uint32_t index)
{
    const struct entries *const entries = &emitter->request->entries;
    if (emitter->shape.has_conditions)
        return conditions_alternative(&emitter->request->conditions, key, index);
    return (struct alternative){CONDITION_ALWAYS, string_list_at(&entries->values, key),
                                .line = entries_value_line(entries, key)};
}

static bool is_always_on(const struct emitter *emitter, uint32_t key)
{
    return choices_alternative(emitter, key, choices_count(emitter, key) - 1).branch ==
           CONDITION_ALWAYS;
}

static void write_directives(const void *context)
{
    const struct emitter *const emitter = context;
    const struct conditions *const conditions = &emitter->request->conditions;
    for (uint32_t i = 0; i < conditions->count; i++) {
        const struct condition condition = conditions_at(conditions, i);
        writer_format(emitter->writer, "#%s%s", condition_keywords[condition.kind],
                      condition.expression.len > 0 ? " " : "");
        writer_span(emitter->writer, condition.expression);
        writer_text(emitter->writer, "\n");
        if (condition.branch > 0)
            template_write(emitter->scope, "#define phf_branch%" PRIu32 " 1\n", condition.branch);
    }
    for (uint32_t branch = 1; branch <= conditions->branch_count; branch++)
        template_write(emitter->scope,
                       "#ifndef phf_branch%" PRIu32 "\n#define phf_branch%" PRIu32 " 0\n#endif\n",
                       branch, branch);
}

static void write_undefs(const void *context)
{
    const struct emitter *const emitter = context;
    for (uint32_t branch = 1; branch <= emitter->request->conditions.branch_count; branch++)
        template_write(emitter->scope, "#undef phf_branch%" PRIu32 "\n", branch);
}

/* If a value is not compiled, the later values move down in the array. phf_offN counts the values
   that are left out, among the first N keys that have conditions. */
static void write_off_counts(const void *context)
{
    const struct emitter *const emitter = context;
    uint32_t number = 0;
    template_write(emitter->scope, "enum phf_off_count {\n    phf_off0 = 0");
    for (uint32_t key = 0; key < emitter->table->keys.count; key++) {
        if (is_always_on(emitter, key))
            continue;
        template_write(emitter->scope, ",\n    phf_off%" PRIu32 " = phf_off%" PRIu32 " + (0",
                       number + 1, number);
        for (uint32_t i = 0; i < choices_count(emitter, key); i++)
            template_write(emitter->scope, " %s phf_branch%" PRIu32, i == 0 ? "==" : "+",
                           choices_alternative(emitter, key, i).branch);
        writer_text(emitter->writer, ")");
        number++;
    }
    writer_text(emitter->writer, "\n};\n");
}

/* phf_nextN is the subscript of the element that follows the first N runs of the user's array. */
static void write_subscripts(const void *context)
{
    const struct emitter *const emitter = context;
    const struct conditions *const conditions = &emitter->request->conditions;
    template_write(emitter->scope, "enum phf_subscript {\n    phf_next0 = 0,\n");
    for (uint32_t i = 0; i < conditions->run_count; i++) {
        const struct run run = conditions_run(conditions, i);
        if (run.branch != CONDITION_ALWAYS)
            template_write(emitter->scope, "#if phf_branch%" PRIu32 "\n", run.branch);
        template_write(emitter->scope, "    phf_next%" PRIu32 " = ", i + 1);
        if (run.start.len > 0)
            writer_format(emitter->writer, "(%s)", run.start.data);
        else
            template_write(emitter->scope, "phf_next%" PRIu32, i);
        writer_format(emitter->writer, " + %" PRIu32 ",\n", run.length);
        if (run.branch != CONDITION_ALWAYS)
            template_write(emitter->scope,
                           "#else\n    phf_next%" PRIu32 " = phf_next%" PRIu32 ",\n#endif\n", i + 1,
                           i);
    }
    writer_text(emitter->writer, "};\n");
}

/* Counts what comes before a key: the alternatives of the earlier keys, and the earlier keys that
   may be switched off. */
struct tally {
    uint32_t alternatives;
    uint32_t may_be_off;
};

static void add_choice(const struct emitter *emitter, const void *source, uint32_t key,
                       struct list_line *line)
{
    const struct tally tally = ((const struct tally *)source)[key];
    const char *const prefix = emitter->scope->private_prefix;
    list_line_begin(line);
    for (uint32_t i = 0; i < choices_count(emitter, key); i++) {
        const uint32_t branch = choices_alternative(emitter, key, i).branch;
        if (branch != CONDITION_ALWAYS)
            writer_format(line->writer, "%sbranch%" PRIu32 " ? ", prefix, branch);
        if (emitter->shape.c_values)
            writer_format(line->writer, "%" PRIu32 " - %soff%" PRIu32, key + 1, prefix,
                          tally.may_be_off);
        else
            writer_format(line->writer, "%" PRIu32,
                          emitter->shape.text_values ? tally.alternatives + i + 1 : 1);
        writer_text(line->writer, branch != CONDITION_ALWAYS ? " : " : "");
    }
    writer_text(line->writer, is_always_on(emitter, key) ? "," : "0,");
    if (!emitter->shape.packed) {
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
        buffer_format(&test, "%s phf_branch%" PRIu32, branch == 1 ? "#if" : " ||", branch);
    template_code(emitter->scope, "if_any_value", "%s", buffer_text(&test));
    template_code(emitter->scope, "endif_any_value", "%s", is_needed ? "#endif /* values */" : "");
    buffer_free(&test);
}

void choices_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct shape shape = emitter->shape;
    const uint32_t count = emitter->table->keys.count;
    template_flag(scope, "WITH_CONDITIONS", shape.has_conditions);
    if (!shape.has_conditions) {
        bind_value_guard(emitter, false);
        template_code(scope, "less_off", "%s", "");
        template_code(scope, "or_is_off", "%s", "");
        return;
    }

    struct tally *const tallies = emitter_keep(emitter, memory_array(count + 1, sizeof *tallies));
    for (uint32_t key = 0; key < count; key++)
        tallies[key + 1] = (struct tally){tallies[key].alternatives + choices_count(emitter, key),
                                          tallies[key].may_be_off + !is_always_on(emitter, key)};
    const uint32_t most = shape.text_values ? tallies[count].alternatives
                          : shape.c_values  ? count
                                            : 1;
    const struct array choices = {
        "choices", count, {{"choice_", .size = uint_size_for(most)}}, tallies, .add = add_choice};
    template_code(scope, "choice[]", "%s", array_read(array_bind(emitter, &choices), 0, "$"));
    template_code(scope, "or_is_off", " || %s == 0",
                  emitter_fill(emitter, "choice[]", "(size_t)index"));
    template_code(scope, "less_off", " - phf_off%" PRIu32, tallies[count].may_be_off);
    template_block(scope, "directives", write_directives, emitter);
    template_block(scope, "off_counts", write_off_counts, emitter);
    template_flag(scope, "WITH_SUBSCRIPTS", emitter->request->conditions.run_count > 0);
    template_block(scope, "subscripts", write_subscripts, emitter);
    template_block(scope, "undefs", write_undefs, emitter);
    bind_value_guard(emitter,
                     shape.c_values && !shape.has_default && tallies[count].may_be_off == count);
}
