#include "emit/gperf_words.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emit/literal.h"
#include "emit/row.h"
#include "emit/user_code.h"
#include "support/memory.h"

static uint32_t original_of(const struct gperf_words *words, uint32_t entry)
{
    const uint32_t *const originals = words->emitter->request->originals;
    return originals ? originals[entry] : entry;
}

/* A counting sort by first occurrence. */
static void put_in_order(struct gperf_words *words)
{
    const uint32_t count = words->entries->count;
    uint32_t *const next_place = memory_array((size_t)count + 1, sizeof *next_place);
    words->order = memory_array(count, sizeof *words->order);
    for (uint32_t i = 0; i < count; i++)
        next_place[original_of(words, i) + 1]++;
    for (uint32_t i = 0; i < count; i++)
        next_place[i + 1] += next_place[i];
    for (uint32_t i = 0; i < count; i++)
        words->order[next_place[original_of(words, i)]++] = i;
    free(next_place);
}

static struct span keyword_at(const struct gperf_words *words, uint32_t place)
{
    return string_list_at(&words->entries->keys, words->order[place]);
}

static const char *pool_name(const struct gperf_words *words)
{
    return gperf_get(&words->emitter->request->gperf_options, GPERF_POOL_NAME);
}

static void write_places(const void *context)
{
    const struct gperf_words *const words = context;
    struct row row = {.writer = words->emitter->scope.writer};
    for (uint32_t place = 0; place < words->entries->count; place++)
        if (original_of(words, words->order[place]) == words->order[place])
            row_add(&row, "%" PRIu32, place);
    row_end(&row);
}

static void write_lengths(const void *context)
{
    const struct gperf_words *const words = context;
    struct row row = {.writer = words->emitter->scope.writer};
    for (uint32_t place = 0; place < words->entries->count; place++)
        row_add(&row, "%zu", keyword_at(words, place).len);
    row_end(&row);
}

static void write_pool_members(const void *context)
{
    const struct gperf_words *const words = context;
    struct writer *const writer = words->emitter->scope.writer;
    for (uint32_t place = 0; place < words->entries->count; place++) {
        writer_format(writer, "    char %s_str%" PRIu32 "[sizeof(", pool_name(words), place);
        literal_add(&writer->pending, keyword_at(words, place));
        writer_text(writer, ")];\n");
    }
}

static void write_pool_contents(const void *context)
{
    const struct gperf_words *const words = context;
    struct writer *const writer = words->emitter->scope.writer;
    for (uint32_t place = 0; place < words->entries->count; place++) {
        writer_text(writer, "    ");
        literal_add(&writer->pending, keyword_at(words, place));
        writer_text(writer, ",\n");
    }
}

/* The keyword itself, or under --pic its offset, in the words that users' scripts match. */
static void add_first_field(const struct gperf_words *words, uint32_t place, struct buffer *out)
{
    if (!gperf_has(&words->emitter->request->gperf_options, GPERF_PIC)) {
        literal_add(out, keyword_at(words, place));
        return;
    }
    char *const offset = memory_format("(int)(size_t)&((struct %s_t *)0)->%s_str%" PRIu32,
                                       pool_name(words), pool_name(words), place);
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

    for (uint32_t place = 0; place < words->entries->count; place++) {
        const uint32_t entry = words->order[place];
        const struct span fields = string_list_at(&words->entries->values, entry);
        start.len = 0;
        buffer_add_text(&start, is_struct ? "    {" : "    ");
        add_first_field(words, place, &start);
        if (!is_struct) {
            writer_format(emitter->scope.writer, "%s,\n", buffer_text(&start));
            continue;
        }
        buffer_add_text(&start, fields.len > 0 ? "," : "");
        user_code_write(emitter, (struct user_code){buffer_text(&start), fields, "},"},
                        entries_value_line(words->entries, entry), &next_line);
    }
    buffer_free(&start);
}

void gperf_words_bind(struct gperf_words *words, struct emitter *emitter)
{
    const struct request *const request = emitter->request;
    struct template_scope *const scope = &emitter->scope;
    *words = (struct gperf_words){.emitter = emitter,
                                  .entries = request->originals ? &request->all_entries
                                                                : &request->entries};
    put_in_order(words);

    template_flag(scope, "DUPLICATES", request->originals != NULL);
    template_number(scope, "word_count", words->entries->count);
    template_code(scope, "length_type",
                  emitter->table->reduction.max_len > UINT8_MAX ? "unsigned short"
                                                                : "unsigned char");
    template_block(scope, "places", write_places, words);
    template_block(scope, "lengths", write_lengths, words);
    template_block(scope, "pool_members", write_pool_members, words);
    template_block(scope, "pool_contents", write_pool_contents, words);
    template_block(scope, "words", write_words, words);
}

void gperf_words_free(struct gperf_words *words)
{
    free(words->order);
}
