#include "emit/pool.h"

#include "emit/array.h"
#include "emit/blob.h"
#include "emit/literal.h"
#include "support/memory.h"

enum {
    LITERAL_WIDTH = 76,
    /* With fewer strings, a byte less for each does not repay the code. */
    MIN_SPACED_STRINGS = 24,
    SPACING_BIAS = 128,
};

/* A pool of few keys is one literal, and its starts are numbers. Any other listed pool has a
   layout: a struct with a member for each string. The compiler then works out the starts, and a new
   string changes none of their lines. */
struct bound_pool {
    const struct emitter *emitter;
    struct pool pool;
    uint32_t count;
    bool has_layout;
    size_t spacing; /* see even_spacing() */
    struct object object;
};

static const char *member_name(const struct bound_pool *bound, uint32_t at)
{
    return at == bound->count          ? "end"
           : at < bound->pool.has_lead ? "lead"
                                       : bound->emitter->labels[at - bound->pool.has_lead];
}

static void break_before(const struct bound_pool *bound, uint32_t at, struct row *row)
{
    if (at >= bound->pool.has_lead && at < bound->count)
        object_break_before(bound->emitter, at - bound->pool.has_lead, row);
    else
        row_end(row);
}

static void write_layout(const struct bound_pool *bound)
{
    const struct emitter *const emitter = bound->emitter;
    const char *const prefix = emitter->scope->private_prefix;
    struct row row = {.writer = emitter->writer};
    template_write(emitter->scope, "struct phf_%s_layout {\n    char\n", bound->pool.name);
    for (uint32_t i = 0; i < bound->count; i++) {
        break_before(bound, i, &row);
        row_add(&row, "%s%s[%zu]", prefix, member_name(bound, i),
                string_list_at(bound->pool.strings, i).len + 1);
    }
    row_end(&row);
    template_write(emitter->scope, "    phf_end[%u];\n};\n", bound->pool.padding + 1);
}

/* As a piece of one literal, a string needs its NUL spelled out. */
static void add_literal(const struct bound_pool *bound, uint32_t at, struct row *row)
{
    struct span text = at < bound->count ? string_list_at(bound->pool.strings, at) : span_of("");
    text.len += bound->object.bounds != NULL;
    row_begin_own_line(row);
    if (bound->pool.shows_keys && at >= bound->pool.has_lead && at < bound->count) {
        literal_add_key_comment(&row->writer->pending, &bound->emitter->table->keys,
                                at - bound->pool.has_lead);
        writer_text(row->writer, " ");
    }
    literal_write_wrapped(row->writer, text, LITERAL_WIDTH, "\n        ");
}

static void add_member(const struct emitter *emitter, const void *source, uint32_t at,
                       struct row *row)
{
    (void)emitter;
    add_literal(source, at, row);
    writer_text(row->writer, ",\n");
}

static void write_listed(const void *context)
{
    const struct bound_pool *const bound = context;
    const struct emitter *const emitter = bound->emitter;
    if (bound->has_layout)
        write_layout(bound);
    object_begin(emitter, bound->object);
    if (bound->object.bounds) {
        struct row row = {.writer = emitter->writer, .depth = object_depth(emitter)};
        for (uint32_t i = 0; i < bound->count; i++) {
            writer_text(emitter->writer, "\n");
            add_literal(bound, i, &row);
        }
    } else {
        object_write_list(emitter, (struct list){bound->count + 1, add_member, bound},
                          object_depth(emitter));
    }
    object_end(emitter, bound->object);
}

static void write_packed(const void *context)
{
    const struct bound_pool *const bound = context;
    const struct span text = buffer_span(&bound->pool.strings->text);
    blob_write(bound->emitter, bound->object, span_take(text, text.len - 1));
}

static uint64_t stored_start(const struct bound_pool *bound, uint64_t spacing, uint32_t at)
{
    const uint64_t start = string_list_starts(bound->pool.strings)[at];
    return spacing > 0 ? start + SPACING_BIAS - spacing * at : start;
}

static void get_start(const struct emitter *emitter, const void *source, uint32_t at,
                      uint64_t *values)
{
    const struct bound_pool *const bound = source;
    (void)emitter;
    values[0] = stored_start(bound, bound->spacing, at);
}

static void add_start(const struct emitter *emitter, const void *source, uint32_t at,
                      struct row *row)
{
    const struct bound_pool *const bound = source;
    const char *const prefix = emitter->scope->private_prefix;
    break_before(bound, at, row);
    row_add(row, "%sin_%s(%s%s)", prefix, bound->pool.name, prefix, member_name(bound, at));
}

static struct object object_for(struct emitter *emitter, const struct bound_pool *bound)
{
    const char *const name = bound->pool.name;
    if (emitter->shape.packed)
        return blob_object(emitter, name);
    /* A constant expression cannot read across the members of a struct. */
    if (bound->has_layout && emitter->shape.dialect != DIALECT_CXX)
        return (struct object){name, emitter_format(emitter, "struct phf_%s_layout", name), NULL};
    return (struct object){name, "char",
                           bound->pool.padding == 0 ? "[]"
                                                    : emitter_format(emitter, "[%zu]",
                                                                     bound->pool.strings->text.len +
                                                                         bound->pool.padding + 1)};
}

/* The mean size of a string, if every start is within a byte's reach of its multiple. Otherwise 0.
 */
static size_t even_spacing(const struct bound_pool *bound)
{
    const uint32_t *const starts = string_list_starts(bound->pool.strings);
    if (!bound->pool.is_lean || bound->count < MIN_SPACED_STRINGS ||
        starts[bound->count] <= UINT8_MAX)
        return 0;
    const size_t spacing = (starts[bound->count] + bound->count / 2) / bound->count;
    for (uint32_t i = 0; i <= bound->count; i++)
        if (stored_start(bound, spacing, i) > UINT8_MAX)
            return 0;
    return spacing;
}

void pool_bind(struct emitter *emitter, struct pool pool)
{
    struct template_scope *const scope = emitter->scope;
    struct bound_pool *const bound = emitter_keep(emitter, memory_array(1, sizeof *bound));
    const size_t size = pool.strings->text.len;
    const bool is_few = emitter->table->keys.count <= FKS_FEW_KEYS &&
                        size <= literal_max_len(emitter->shape.dialect);
    *bound = (struct bound_pool){emitter, pool, emitter->table->keys.count + pool.has_lead,
                                 .has_layout = !emitter->shape.packed && !is_few};
    bound->object = object_for(emitter, bound);
    bound->spacing = even_spacing(bound);
    template_flag(scope, emitter_format(emitter, "LAYOUT_OF_%s", pool.name), bound->has_layout);
    const size_t spacing = bound->spacing;
    const char *const starts = emitter_format(emitter, "%s_starts", pool.name);
    template_block(scope, pool.name, emitter->shape.packed ? write_packed : write_listed, bound);
    emitter_count(emitter, pool.name, size + (emitter->shape.packed ? 0 : pool.padding + 1));
    array_bind(emitter,
               &(struct array){.name = starts,
                               .count = bound->count + 1,
                               .fields = {{"start", .size = spacing ? 1 : shape_width(size)}},
                               .source = bound,
                               .get = get_start,
                               .add = bound->has_layout ? add_start : NULL});

    const char *const base = object_address(emitter, bound->object);
    const char *const hole = emitter_format(emitter, "%s_start[]", pool.name);
    const char *const stored = emitter_fill(emitter, emitter_format(emitter, "%s[]", starts), "$");
    if (spacing)
        template_code(scope, hole, "(%s + %zu * (size_t)($) - %d)", stored, spacing, SPACING_BIAS);
    else
        template_code(scope, hole, "%s", stored);
    template_code(scope, emitter_format(emitter, "%s_unspacing", pool.name), "%s",
                  spacing ? emitter_format(emitter, " + %d - %zuu * (key)", SPACING_BIAS, spacing)
                          : "");

    template_code(scope, emitter_format(emitter, "%s_spacing_note", pool.name), "%s",
                  spacing ? emitter_format(emitter,
                                           ", plus %d and less %zu times its index, to fit a byte",
                                           SPACING_BIAS, spacing)
                          : "");

    const char *const start = emitter_fill(emitter, hole, "$");
    template_code(scope, emitter_format(emitter, "%s_base", pool.name), "%s", base);
    template_code(scope, emitter_format(emitter, "%s_at[]", pool.name), "%s + %s", base, start);
    template_code(scope, emitter_format(emitter, "%s_len[]", pool.name), "((size_t)%s - %s - 1)",
                  emitter_fill(emitter, hole, "$ + 1"), start);
}
