#include "emit/data/keys.h"

#include "emit/spelling/literal.h"

enum { KEY_LITERAL_WIDTH = LINE_WIDTH - 6 * LINE_INDENT };

static void add_label(const struct emitter *emitter, const void *source, uint32_t at,
                      struct list_line *line)
{
    const char *const prefix = emitter->scope->private_prefix;
    (void)source;
    if (at == emitter->table->keys.count) {
        /* The list ends with an extra label, because C89 allows no comma after the last
           enumerator. */
        list_line_begin(line);
        writer_format(line->writer, "%send\n", prefix);
        return;
    }
    object_break_before(emitter, at, line);
    list_line_add(line, "%s%s", prefix, emitter->labels[at]);
}

static void write_labels(const void *context)
{
    const struct emitter *const emitter = context;
    template_write(emitter->scope, "enum phf_label");
    object_write_list(emitter, (struct list){emitter->table->keys.count + 1, .add = add_label}, 0);
    writer_text(emitter->writer, ";\n");
}

static bool has_long_pool(const struct emitter *emitter)
{
    return emitter->table->reduction.max_len >= emitter->shape.key_room;
}

static void add_row(const struct emitter *emitter, const void *source, uint32_t at,
                    struct list_line *line)
{
    const struct span key = string_list_at(&emitter->request->entries.keys, at);
    const char *const prefix = emitter->scope->private_prefix;
    const bool is_in_pool = key.len >= emitter->shape.key_room;
    (void)source;
    list_line_begin(line);
    writer_text(line->writer, "{");
    literal_write_wrapped(line->writer, span_take(key, is_in_pool ? 0 : key.len), KEY_LITERAL_WIDTH,
                          "\n        ");
    if (!fks_has_one_length(&emitter->table->reduction))
        writer_format(line->writer, ", %zu", key.len);
    if (is_in_pool)
        writer_format(line->writer, ", %sin_text(%s%s)", prefix, prefix, emitter->labels[at]);
    else if (has_long_pool(emitter))
        writer_text(line->writer, ", 0");
    writer_text(line->writer, "},\n");
}

static void get_integer_key(const struct emitter *emitter, const void *source, uint32_t at,
                            uint64_t *values)
{
    (void)source;
    values[0] = emitter->table->keys.numbers[at];
}

static void add_integer_key(const struct emitter *emitter, const void *source, uint32_t at,
                            struct list_line *line)
{
    const struct fks_keys *const keys = &emitter->table->keys;
    (void)source;
    list_line_end(line);
    list_line_add(line, "%s", literal_integer(keys->numbers[at], keys->type).text);
}

struct field keys_number_field(enum fks_key_type type)
{
    return (struct field){"key_", fks_type_size(type),
                          fks_type_is_signed(type) ? FIELD_SIGNED : FIELD_UNSIGNED};
}

const char *keys_bind_numbers(struct emitter *emitter, const char *name)
{
    const struct fks_keys *const keys = &emitter->table->keys;
    const struct array numbers = {name,
                                  keys->count,
                                  {keys_number_field(keys->type)},
                                  .get = get_integer_key,
                                  .add = add_integer_key};
    return array_read(array_bind(emitter, &numbers), 0, "$");
}

static const struct bound_pool *bind_pool(struct emitter *emitter, struct pool pool)
{
    pool.name = "text";
    pool.starts_name = "text_starts";
    const struct bound_pool *const bound = pool_bind(emitter, pool);
    template_code(emitter->scope, "text_base", "%s", bound->base);
    return bound;
}

const struct bound_pool *keys_bind_long(struct emitter *emitter)
{
    const struct entries *const entries = &emitter->request->entries;
    struct pool_draft draft = {0};
    struct pool pool = {.strings = &entries->keys};
    if (emitter->table->reduction.long_count == entries->count)
        return bind_pool(emitter, pool);
    for (uint32_t i = 0; i < entries->count; i++)
        if (string_list_at(&entries->keys, i).len > FKS_MAX_SHORT_LEN)
            pool_draft_add(&draft, string_list_at(&entries->keys, i), i);
    pool_take_draft(emitter, &pool, draft);
    return bind_pool(emitter, pool);
}

static void bind_text_rows(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const struct bound_pool *const pool = has_long_pool(emitter) ? keys_bind_long(emitter) : NULL;
    const bool has_len = !fks_has_one_length(reduction);
    struct array array = {"keys",
                          emitter->table->keys.count,
                          {{"text_", emitter->shape.key_room, FIELD_TEXT}},
                          .add = add_row,
                          .is_aligned = reduction->width > 0};
    size_t count = 1;
    if (has_len)
        array.fields[count++] = (struct field){"len_", .size = uint_size_for(reduction->max_len)};
    if (pool)
        array.fields[count++] =
            (struct field){"start_", .size = uint_size_for(pool->pool.strings->text.len)};

    const struct bound_array *const rows = array_bind(emitter, &array);
    const char *const text = array_read(rows, 0, "$");
    const char *const len = has_len ? array_read(rows, 1, "$")
                                    : emitter_format(emitter, "%u", (unsigned)reduction->max_len);
    const char *const long_text =
        pool ? emitter_format(emitter, "%s + %s", pool->base, array_read(rows, count - 1, "$"))
             : text;
    template_code(scope, "row_text[]", "%s", text);
    template_code(scope, "stored_key[]", "%s",
                  object_pointer(emitter, (struct object){.name = array.name}, text));
    template_code(scope, "long_text[]", "%s", long_text);
    template_code(scope, "key_len[]", "%s", len);
    if (pool)
        template_code(scope, "key_text[]", "%s > %d ? %s : %s", len, FKS_MAX_SHORT_LEN, long_text,
                      text);
    else
        template_code(scope, "key_text[]", "%s", text);
}

/* For --tune=size: all the keys are in the pool. A key's length is found from the start of the next
   key. */
static void bind_whole_pool(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct bound_pool *const pool =
        bind_pool(emitter, (struct pool){.strings = &emitter->request->entries.keys});
    template_code(scope, "text_start[]", "%s", pool->start);
    template_code(
        scope, "pooled_text[]", "%s",
        object_pointer(emitter, pool->object, emitter_format(emitter, "%s + $", pool->base)));
    template_code(scope, "key_text[]", "%s + %s", pool->base, pool->start);
    template_code(scope, "key_len[]", "((size_t)%s - %s - 1)",
                  emitter_fill(emitter, "text_start[]", "$ + 1"), pool->start);
}

void keys_bind(struct emitter *emitter)
{
    template_block(emitter->scope, "labels", write_labels, emitter);
    if (emitter->table->keys.type != FKS_STRING) {
        const char *const number = keys_bind_numbers(emitter, "keys");
        template_code(emitter->scope, "key_number[]", "%s", number);
        template_code(emitter->scope, "row_number[]", "%s", number);
    } else if (emitter->shape.key_room > 0) {
        bind_text_rows(emitter);
    } else {
        bind_whole_pool(emitter);
    }
}
