#include "emit/gperf/words.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emit/data/array.h"
#include "emit/data/user_code.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

static uint32_t original_of(const struct gperf_words *words, uint32_t entry)
{
    const uint32_t *const originals = words->emitter->request->originals;
    return originals ? originals[entry] : entry;
}

/* Sorts the entries by where their keyword first appears, with a counting sort. */
static void put_in_order(struct gperf_words *words)
{
    const uint32_t count = words->entries->count;
    uint32_t *const next_position = memory_array((size_t)count + 1, sizeof *next_position);
    words->order = memory_array(count, sizeof *words->order);
    words->positions = memory_array(count, sizeof *words->positions);
    for (uint32_t i = 0; i < count; i++)
        next_position[original_of(words, i) + 1]++;
    for (uint32_t i = 0; i < count; i++)
        next_position[i + 1] += next_position[i];
    for (uint32_t i = 0, key = 0; i < count; i++) {
        if (original_of(words, i) == i)
            words->positions[key++] = next_position[i];
        words->order[next_position[original_of(words, i)]++] = i;
    }
    free(next_position);
}

static struct span keyword_at(const struct gperf_words *words, uint32_t position)
{
    return string_list_at(&words->entries->keys, words->order[position]);
}

static const char *pool_name(const struct gperf_words *words)
{
    return gperf_get(&words->emitter->request->gperf_options, GPERF_POOL_NAME);
}

static void get_position(const struct emitter *emitter, const void *source, uint32_t at,
                         uint64_t *values)
{
    const struct gperf_words *const words = source;
    (void)emitter;
    values[0] = words->positions[at];
}

static void get_length(const struct emitter *emitter, const void *source, uint32_t at,
                       uint64_t *values)
{
    (void)source;
    values[0] = fks_key_at(&emitter->table->keys, at).len;
}

static void write_lengths(const void *context)
{
    const struct gperf_words *const words = context;
    struct list_line line = {.writer = words->emitter->writer};
    for (uint32_t position = 0; position < words->entries->count; position++)
        list_line_add(&line, "%zu", keyword_at(words, position).len);
    list_line_end(&line);
}

static void write_pool_members(const void *context)
{
    const struct gperf_words *const words = context;
    struct writer *const writer = words->emitter->writer;
    for (uint32_t position = 0; position < words->entries->count; position++) {
        writer_format(writer, "    char %s_str%" PRIu32 "[sizeof(", pool_name(words), position);
        literal_add(&writer->pending, keyword_at(words, position));
        writer_text(writer, ")];\n");
    }
}

static void write_pool_contents(const void *context)
{
    const struct gperf_words *const words = context;
    struct writer *const writer = words->emitter->writer;
    for (uint32_t position = 0; position < words->entries->count; position++) {
        writer_text(writer, "    ");
        literal_add(&writer->pending, keyword_at(words, position));
        writer_text(writer, ",\n");
    }
}

/* Adds the keyword, or with --pic its offset. The offset is spelled exactly as gperf spells it,
   because users' scripts search for that text. */
static void add_first_field(const struct gperf_words *words, uint32_t position, struct buffer *out)
{
    if (!gperf_has(&words->emitter->request->gperf_options, GPERF_PIC)) {
        literal_add(out, keyword_at(words, position));
        return;
    }
    char *const offset = memory_format("(int)(size_t)&((struct %s_t *)0)->%s_str%" PRIu32,
                                       pool_name(words), pool_name(words), position);
    buffer_add_text(out, offset);
    free(offset);
}

static void write_words(const void *context)
{
    const struct gperf_words *const words = context;
    const struct emitter *const emitter = words->emitter;
    const bool is_struct = gperf_has(&emitter->request->gperf_options, GPERF_STRUCT_TYPE);
    struct buffer start = {0};
    uint32_t next_line = 0;

    for (uint32_t position = 0; position < words->entries->count; position++) {
        const uint32_t entry = words->order[position];
        const struct span fields = string_list_at(&words->entries->values, entry);
        start.len = 0;
        buffer_add_text(&start, is_struct ? "    {" : "    ");
        add_first_field(words, position, &start);
        if (!is_struct) {
            writer_format(emitter->writer, "%s,\n", buffer_text(&start));
            continue;
        }
        buffer_add_text(&start, fields.len > 0 ? "," : "");
        user_code_write_numbered(emitter, (struct user_code){buffer_text(&start), fields, "},"},
                                 entries_value_line(words->entries, entry), &next_line);
    }
    buffer_free(&start);
}

/* With --tune=size, the lookup normally finds a keyword's length from its NUL. It needs an array of
   lengths if a keyword contains a NUL, and also with -l, where a keyword may fill a char array and
   have no NUL. */
static void bind_word_length_test(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const bool needs_lengths =
        gperf_has(&emitter->request->gperf_options, GPERF_COMPARE_LENGTHS) ||
        span_count(buffer_span(&emitter->request->entries.keys.text), '\0') > table->keys.count;
    const struct array lengths = {"lengths",
                                  table->keys.count,
                                  {{"len_", .size = uint_size_for(table->reduction.max_len)}},
                                  .get = get_length};
    if (needs_lengths)
        template_code(emitter->scope, "same_len", "%s == len",
                      array_read(array_bind(emitter, &lengths), 0, "phf_row"));
    else
        template_code(emitter->scope, "same_len", "phf_has_length(phf_keyword, len)");
}

void gperf_words_bind(struct gperf_words *words, struct emitter *emitter)
{
    const struct request *const request = emitter->request;
    struct template_scope *const scope = emitter->scope;
    *words = (struct gperf_words){.emitter = emitter,
                                  .entries = request->originals ? &request->all_entries
                                                                : &request->entries};
    put_in_order(words);
    emitter_keep(emitter, words->order);
    emitter_keep(emitter, words->positions);

    const struct array places = {"places",
                                 emitter->table->keys.count,
                                 {{"place_", .size = uint_size_for(words->entries->count)}},
                                 words,
                                 .get = get_position};
    const char *const index = emitter_fill(emitter, "index[]", "$");
    if (request->originals)
        template_code(scope, "word_place[]", "(size_t)%s",
                      array_read(array_bind(emitter, &places), 0, index));
    else
        template_code(scope, "word_place[]", "%s", index);
    bind_word_length_test(emitter);
    template_number(scope, "word_count", words->entries->count);
    template_code(scope, "length_type", "unsigned %s",
                  emitter->table->reduction.max_len > UINT8_MAX ? "short" : "char");
    template_block(scope, "length_list", write_lengths, words);
    template_block(scope, "pool_members", write_pool_members, words);
    template_block(scope, "pool_contents", write_pool_contents, words);
    template_block(scope, "entries", write_words, words);
}
