#include "emit/stored_keys.h"

#include "emit/array.h"
#include "emit/literal.h"
#include "emit/pool.h"
#include "support/memory.h"

enum {
    /* Rows of text make a shorter file than a pool, which is worth this many bytes. */
    CHEAP_BYTES = 64,
    /* A pass over the slots fetches their keys this far ahead, so that cache misses overlap. */
    LOOKAHEAD = 16,
};

static void add_label(const struct emitter *emitter, const void *source, uint32_t at,
                      struct row *row)
{
    const char *const prefix = emitter->scope->private_prefix;
    (void)source;
    if (at == emitter->table->keys.count) {
        row_begin_own_line(row);
        writer_format(row->writer, "%send\n", prefix);
        return;
    }
    object_break_before(emitter, at, row);
    row_add(row, "%s%s", prefix, emitter->labels[at]);
}

static void write_labels(const void *context)
{
    const struct emitter *const emitter = context;
    template_write(emitter->scope, "enum phf_label");
    object_write_list(emitter, (struct list){emitter->table->keys.count + 1, add_label, NULL}, 0);
    writer_text(emitter->writer, ";\n");
}

static void get_number(const struct emitter *emitter, const void *source, uint32_t at,
                       uint64_t *values)
{
    (void)source;
    values[0] = emitter->table->keys.numbers[at];
}

static void add_number(const struct emitter *emitter, const void *source, uint32_t at,
                       struct row *row)
{
    const struct fks_keys *const keys = &emitter->table->keys;
    (void)source;
    row_end(row);
    row_add(row, "%s", literal_integer(keys->numbers[at], keys->type).text);
}

static void get_number_in_slot(const struct emitter *emitter, const void *source, uint32_t at,
                               uint64_t *values)
{
    get_number(emitter, source, fks_table_key_in(emitter->table, at), values);
}

static void bind_integers(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const unsigned size = fks_type_size(table->keys.type);
    array_bind(emitter,
               &(struct array){"keys", table->keys.count,
                               .fields = {{"number", .size = size,
                                           .is_signed = fks_type_is_signed(table->keys.type)}},
                               .get = get_number, .add = add_number});
    array_bind(emitter,
               &(struct array){"words", table->slot_count + 1, .fields = {{"head", .size = size}},
                               .get = get_number_in_slot});
}

static bool has_one_length(const struct fks_reduction *reduction)
{
    return reduction->min_len == reduction->max_len && !reduction->has_empty_key;
}

static void add_text_row(const struct emitter *emitter, const void *source, uint32_t at,
                         struct row *row)
{
    const struct span key = string_list_at(&emitter->request->entries.keys, at);
    (void)source;
    row_begin_own_line(row);
    writer_text(row->writer, "{");
    literal_write_wrapped(row->writer, key, ROW_WIDTH - 4 * ROW_INDENT, "\n        ");
    if (!has_one_length(&emitter->table->reduction))
        writer_format(row->writer, ", %zu", key.len);
    writer_text(row->writer, "},\n");
}

/* The bytes of a row that holds any key and its length, or 0 if the keys are better in a pool. */
static size_t text_row_size(const struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const size_t count = table->keys.count;
    const size_t text = emitter->request->entries.keys.text.len;
    const size_t pool = text + (count + 1) * shape_width(text);
    const size_t size = table->reduction.max_len + 1 + !has_one_length(&table->reduction);
    if (emitter->shape.packed || table->reduction.max_len > UINT8_MAX)
        return 0;
    return count * size <= pool + (emitter->shape.small ? 0 : CHEAP_BYTES) ? size : 0;
}

static void bind_text_rows(struct emitter *emitter, size_t size)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const unsigned len_size = !has_one_length(reduction);
    array_bind(emitter, &(struct array){
                            "keys", emitter->table->keys.count,
                            .fields = {{"text", .size = (unsigned)size - len_size, .is_text = true},
                                       {"len", .size = len_size}},
                            .add = add_text_row});
    template_code(emitter->scope, "key_text[]", "%s", emitter_fill(emitter, "keys.text[]", "$"));
    template_code(emitter->scope, "key_len[]", "%s",
                  len_size ? emitter_fill(emitter, "keys.len[]", "$")
                           : emitter_format(emitter, "%u", (unsigned)reduction->max_len));
}

/* The keys, but with no text for the short ones, whose slots hold them whole. */
static const struct string_list *only_long_keys(struct emitter *emitter)
{
    const struct fks_keys *const keys = &emitter->table->keys;
    struct string_list *const list = emitter_keep(emitter, memory_array(1, sizeof *list));
    for (uint32_t i = 0; emitter->table->reduction.long_count > 0 && i < keys->count; i++) {
        const struct fks_key key = fks_key_at(keys, i);
        const uint32_t start = (uint32_t)list->text.len;
        buffer_append(&list->starts, &start, sizeof start);
        buffer_append(&list->text, key.bytes, key.len > FKS_MAX_SHORT_LEN ? key.len + 1 : 0);
    }
    emitter_keep(emitter, list->text.data);
    emitter_keep(emitter, list->starts.data);
    return list;
}

/* Returns the strings of the pool. */
static const struct string_list *bind_text_pool(struct emitter *emitter)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const struct shape shape = emitter->shape;
    /* A comparison without a branch reads as much text as the query is long. */
    const bool overreads = !shape.small && reduction->long_count > 0 && reduction->span > 0;
    const struct pool pool = {
        "text",
        shape.by_slot && !shape.key_function ? only_long_keys(emitter)
                                             : &emitter->request->entries.keys,
        .is_lean = !shape.packed && (shape.small || reduction->long_count == 0),
        .padding = overreads ? reduction->span : 0};
    pool_bind(emitter, pool);
    template_code(emitter->scope, "key_text[]", "%s", emitter_fill(emitter, "text_at[]", "$"));
    template_code(emitter->scope, "key_len[]", "%s", emitter_fill(emitter, "text_len[]", "$"));
    return pool.strings;
}

/* Zeros match no query: where there are such keys, the words hold the length. */
static struct fks_words words_of(const struct fks_table *table, uint32_t index)
{
    const struct fks_key key = fks_key_at(&table->folded, index);
    if (key.len == 0 || key.len > FKS_MAX_SHORT_LEN)
        return (struct fks_words){{0, 0}};
    return fks_loads_take(&table->reduction.loads, key);
}

static void add_words(const struct emitter *emitter, const void *source, uint32_t at,
                      struct row *row)
{
    const struct fks_table *const table = emitter->table;
    const bool has_text =
        template_uses(emitter->scope, "keys") || template_uses(emitter->scope, "text");
    (void)source;
    object_break_before(emitter, at, row);
    array_add_numbers(emitter, words_of(table, at).word, table->reduction.loads.word_count, row);
    if (!has_text) {
        writer_text(row->writer, " ");
        literal_add_key_comment(&row->writer->pending, &table->keys, at);
        row_end(row);
    }
}

/* A long key's slot has zero where a short one's has its length, so neither passes for the other.
 */
static void get_words_in_slot(const struct emitter *emitter, const void *source, uint32_t at,
                              uint64_t *values)
{
    const struct fks_table *const table = emitter->table;
    const struct fks_reduction *const reduction = &table->reduction;
    if (at + 2 * LOOKAHEAD <= table->slot_count) {
        PREFETCH(&table->folded.starts[fks_table_key_in(table, at + 2 * LOOKAHEAD)]);
        PREFETCH(fks_key_at(&table->folded, fks_table_key_in(table, at + LOOKAHEAD)).bytes);
    }
    const uint32_t index = fks_table_key_in(table, at);
    const struct fks_key key = fks_key_at(&table->folded, index);
    struct fks_words words = words_of(table, index);
    if (key.len > FKS_MAX_SHORT_LEN) {
        words.word[reduction->loads.len_word] =
            (uint64_t)string_list_starts(source)[index] << 32 | key.len << 8;
        words.word[!reduction->loads.len_word] = fks_reduce(reduction, key);
    }
    values[0] = words.word[0];
    values[1] = words.word[1];
}

/* The rows of a packed array end at zeros, which words seldom have. So the commonest value of their
   first byte, which is mostly the length, is stored as zero. A sample is enough to find it. */
static uint8_t commonest_byte(const struct fks_table *table)
{
    uint32_t counts[UINT8_MAX + 1] = {0};
    uint8_t commonest = 0;
    for (uint32_t i = 0; i < table->keys.count; i += table->keys.count / FKS_SMALL_SET) {
        const uint8_t byte = (uint8_t)words_of(table, i).word[table->reduction.loads.len_word];
        if (++counts[byte] > counts[commonest])
            commonest = byte;
    }
    return commonest;
}

static void bind_words(struct emitter *emitter, const struct string_list *text)
{
    const struct fks_table *const table = emitter->table;
    const struct fks_loads *const loads = &table->reduction.loads;
    const bool has_long = table->reduction.long_count > 0;
    const unsigned size = has_long ? 8 : loads->word_size;
    struct array words = {
        "words", table->keys.count,
        .fields = {{"head", .size = size},
                   {"tail", .size = has_long || loads->word_count > 1 ? size : 0}},
        .source = text, .add = add_words};
    if (emitter->shape.by_slot) {
        words.count = table->slot_count + 1;
        words.get = get_words_in_slot;
        words.fields[loads->len_word].mask = commonest_byte(table);
    }
    array_bind(emitter, &words);
    for (unsigned i = 0; has_long && i < 2; i++)
        template_code(emitter->scope, i == loads->len_word ? "long_place[]" : "long_check[]", "%s",
                      emitter_fill(emitter, i == 0 ? "words.head[]" : "words.tail[]", "$"));
}

void stored_keys_bind(struct emitter *emitter)
{
    template_block(emitter->scope, "labels", write_labels, emitter);
    if (emitter->table->keys.type != FKS_STRING) {
        bind_integers(emitter);
        return;
    }
    const size_t row_size = text_row_size(emitter);
    template_flag(emitter->scope, "POOL", row_size == 0);
    if (row_size > 0)
        bind_text_rows(emitter, row_size);
    const struct string_list *const text = row_size > 0 ? NULL : bind_text_pool(emitter);
    if (!emitter->shape.small)
        bind_words(emitter, text);
}
