/* A listed pool is a struct with a member for each string. The offsets are written with offsetof(),
   so adding a string does not change the lines of the other offsets. In C++ the pool is one
   literal, and the struct only supplies the offsets. */
#include "emit/data/pool.h"

#include <inttypes.h>

#include "emit/data/blob.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

enum { POOL_LITERAL_WIDTH = 76 };

static uint32_t owner_of(const struct bound_pool *bound, uint32_t at)
{
    return at == bound->count ? FKS_NO_KEY : bound->pool.owners ? bound->pool.owners[at] : at;
}

/* Returns the name of each member, without the private prefix. With --conditional, a key may have
   several strings. */
static const char *const *name_pool_members(struct emitter *emitter, const struct bound_pool *bound)
{
    const char **const names = emitter_keep(emitter, memory_array(bound->count + 1, sizeof *names));
    for (uint32_t at = 0, earlier = 0; at <= bound->count; at++) {
        const uint32_t owner = owner_of(bound, at);
        earlier = at > 0 && owner_of(bound, at - 1) == owner ? earlier + 1 : 0;
        if (owner == FKS_NO_KEY)
            names[at] = at == bound->count ? "end" : "default";
        else if (earlier == 0)
            names[at] = emitter->labels[owner];
        else
            names[at] = emitter_format(emitter, "%s_or%" PRIu32, emitter->labels[owner], earlier);
    }
    return names;
}

static void write_layout(const struct bound_pool *bound)
{
    const struct emitter *const emitter = bound->emitter;
    template_write(emitter->scope, "struct phf_%s_layout {\n", bound->pool.name);
    for (uint32_t i = 0; i <= bound->count; i++)
        writer_format(emitter->writer, "    char %s%s[%zu];\n", emitter->scope->private_prefix,
                      bound->members[i],
                      i < bound->count ? string_list_at(bound->pool.strings, i).len + 1 : 1);
    writer_text(emitter->writer, "};\n");
}

/* If the whole pool is one literal, each string's NUL has to be written out. */
static void add_pool_literal(const struct bound_pool *bound, uint32_t at, struct list_line *line)
{
    struct span text = at < bound->count ? string_list_at(bound->pool.strings, at) : span_of("");
    text.len += bound->object.bounds != NULL;
    list_line_begin(line);
    if (bound->pool.shows_keys && owner_of(bound, at) != FKS_NO_KEY) {
        literal_add_key_comment(&line->writer->pending, &bound->emitter->table->keys,
                                owner_of(bound, at));
        writer_text(line->writer, " ");
    }
    literal_write_wrapped(line->writer, text, POOL_LITERAL_WIDTH, "\n        ");
}

static void add_pool_member(const struct emitter *emitter, const void *source, uint32_t at,
                            struct list_line *line)
{
    (void)emitter;
    add_pool_literal(source, at, line);
    writer_text(line->writer, ",\n");
}

static void write_listed_pool(const void *context)
{
    const struct bound_pool *const bound = context;
    const struct emitter *const emitter = bound->emitter;
    write_layout(bound);
    object_begin(emitter, bound->object);
    if (bound->object.bounds) {
        struct list_line line = {.writer = emitter->writer, .depth = object_depth(emitter)};
        for (uint32_t i = 0; i < bound->count; i++) {
            writer_text(emitter->writer, "\n");
            add_pool_literal(bound, i, &line);
        }
    } else {
        object_write_list(emitter, (struct list){bound->count + 1, add_pool_member, bound},
                          object_depth(emitter));
    }
    object_end(emitter, bound->object);
}

static void write_packed_pool(const void *context)
{
    const struct bound_pool *const bound = context;
    const struct span text = buffer_span(&bound->pool.strings->text);
    blob_write(bound->emitter, bound->object, span_take(text, text.len - 1));
}

static void get_start(const struct emitter *emitter, const void *source, uint32_t at,
                      uint64_t *values)
{
    const struct bound_pool *const bound = source;
    (void)emitter;
    values[0] = string_list_starts(bound->pool.strings)[at];
}

static void add_pool_start(const struct emitter *emitter, const void *source, uint32_t at,
                           struct list_line *line)
{
    const struct bound_pool *const bound = source;
    const char *const prefix = emitter->scope->private_prefix;
    list_line_end(line);
    list_line_add(line, "%sin_%s(%s%s)", prefix, bound->pool.name, prefix, bound->members[at]);
}

static struct object pool_object_for(struct emitter *emitter, const char *name)
{
    if (emitter->shape.packed || emitter->shape.dialect == DIALECT_CXX)
        return blob_object(emitter, name);
    return (struct object){name, emitter_format(emitter, "struct phf_%s_layout", name),
                           .bounds = NULL};
}

const struct bound_pool *pool_bind(struct emitter *emitter, struct pool pool)
{
    struct bound_pool *const bound = emitter_keep(emitter, memory_array(1, sizeof *bound));
    const size_t size = pool.strings->text.len;
    *bound = (struct bound_pool){emitter, pool, string_list_count(pool.strings),
                                 .object = pool_object_for(emitter, pool.name)};
    bound->members = emitter->shape.packed ? NULL : name_pool_members(emitter, bound);
    bound->object.holds_text = true;
    bound->base = object_address(emitter, bound->object);
    template_block(emitter->scope, pool.name,
                   emitter->shape.packed ? write_packed_pool : write_listed_pool, bound);
    emitter_record_size(emitter, pool.name, size + !emitter->shape.packed);

    const struct array starts = {
        pool.starts_name, bound->count + 1,     {{"start_", .size = uint_size_for(size)}}, bound,
        .get = get_start, .add = add_pool_start};
    bound->start = array_read(array_bind(emitter, &starts), 0, "$");
    return bound;
}

void pool_draft_add(struct pool_draft *draft, struct span text, uint32_t owner)
{
    string_list_add(&draft->strings, text);
    buffer_append(&draft->owners, &owner, sizeof owner);
}

void pool_take_draft(struct emitter *emitter, struct pool *pool, struct pool_draft draft)
{
    struct string_list *const strings = emitter_keep(emitter, memory_array(1, sizeof *strings));
    *strings = draft.strings;
    emitter_keep(emitter, strings->text.data);
    emitter_keep(emitter, strings->starts.data);
    pool->strings = strings;
    pool->owners = emitter_keep(emitter, draft.owners.data);
}
