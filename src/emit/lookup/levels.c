#include "emit/lookup/levels.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

#include "emit/data/array.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

enum { MAX_SLOTS_PER_LINE = 16, STARTS_PER_LINE = 3, MASK_WIDTH = 72 };

/* Each bucket's start is written as the previous start plus a size. So if one bucket grows, only
   one line changes. */
static void add_bucket_start(const struct emitter *emitter, const void *source, uint32_t at,
                             struct list_line *line)
{
    const struct fks_table *const table = emitter->table;
    const char *const prefix = emitter->scope->private_prefix;
    (void)source;
    if (at == 0) {
        list_line_add(line, "%sb0 = 0", prefix);
        return;
    }
    char *const start =
        memory_format("%sb%" PRIu32 " = %sb%" PRIu32 " + %" PRIu32, prefix, at, prefix, at - 1,
                      table->buckets[at].first - table->buckets[at - 1].first);
    if (at % STARTS_PER_LINE == 0)
        list_line_end(line);
    if (at < table->bucket_count) {
        list_line_add(line, "%s", start);
    } else {
        /* C89 allows no comma after the last enumerator. */
        list_line_begin(line);
        writer_format(line->writer, "%s\n", start);
    }
    free(start);
}

static void write_bucket_starts(const void *context)
{
    const struct emitter *const emitter = context;
    template_write(emitter->scope, "enum phf_first_slot");
    object_write_list(emitter,
                      (struct list){emitter->table->bucket_count + 1, .add = add_bucket_start}, 0);
    writer_text(emitter->writer, ";\n");
}

static void get_bucket(const struct emitter *emitter, const void *source, uint32_t at,
                       uint64_t *values)
{
    const struct fks_table *const table = emitter->table;
    (void)source;
    *values++ = table->buckets[at].multiplier;
    if (table->form == FKS_SQUARE)
        *values++ = table->buckets[at].multiplier != 0 ? table->addends[at] : 0;
    if (table->form != FKS_EVEN)
        *values = table->buckets[at].first;
}

static void add_bucket(const struct emitter *emitter, const void *source, uint32_t at,
                       struct list_line *line)
{
    const char *const prefix = emitter->scope->private_prefix;
    uint64_t values[ARRAY_MAX_FIELDS] = {0};
    get_bucket(emitter, source, at, values);
    list_line_begin(line);
    for (size_t i = 0; i < (emitter->table->form == FKS_SQUARE ? 2U : 1U); i++) {
        writer_text(line->writer, i == 0 ? "{" : ", ");
        literal_add_number(&line->writer->pending, values[i], emitter->shape.dialect, prefix);
    }
    writer_format(line->writer, ", %sb%" PRIu32 "},\n", prefix, at);
}

static struct field multiplier_field(const struct fks_table *table)
{
    uint64_t all = 0;
    for (uint32_t i = 0; i < table->bucket_count; i++)
        all |= table->buckets[i].multiplier;
    return (struct field){"multiplier_", .size = uint_size_for(all)};
}

/* Binds the buckets of the forms in which each bucket records its first slot. Returns the code for
   "locate[]". */
static const char *bind_records(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const size_t first = table->form == FKS_SQUARE ? 2 : 1;
    struct array array = {"level2_buckets",
                          table->bucket_count + 1,
                          {multiplier_field(table), {"addend_", .size = sizeof(uint64_t)}},
                          .get = get_bucket,
                          .add = add_bucket};
    array.fields[first] =
        (struct field){"first_", .size = emitter->shape.by_slot ? sizeof(uint32_t)
                                                                : uint_size_for(table->slot_count)};

    const struct bound_array *const buckets = array_bind(emitter, &array);
    template_code(scope, "bucket_type", "%s", array_record_type(buckets));
    template_code(scope, "bucket_address[]", "%s", array_address(buckets, "$"));
    template_code(scope, "multiplier[]", "%s", array_read_at(buckets, 0, "$", "0"));
    template_code(scope, "addend[]", "%s", array_read_at(buckets, 1, "$", "0"));
    template_code(scope, "first_slot[]", "%s", array_read_at(buckets, first, "$", "0"));
    template_code(scope, "next_first_slot[]", "%s", array_read_at(buckets, first, "$", "1"));
    template_code(scope, "size_type", "uint%u_t",
                  table->form == FKS_NARROW ? table->hash_bits / 2 : 32);
    return "phf_locate(bucket_, $)";
}

/* The first two bytes and the last two are compared separately. Returns how many loads of four
   bytes cover the rest of the longest key. */
static size_t middle_load_count(const struct fks_table *table)
{
    return (table->reduction.max_len - 1) / 4;
}

static uint32_t size_of_bucket(const struct fks_table *table, uint32_t len)
{
    return len < table->bucket_count ? table->buckets[len + 1].first - table->buckets[len].first
                                     : 0;
}

/* Returns the shift that leaves as many bits of a hash as the bucket's slots need. */
static unsigned shift_of_bucket(const struct fks_table *table, uint32_t len)
{
    uint32_t size = size_of_bucket(table, len);
    /* fks_table_slot_in_bucket() multiplies by the size. A shift does the same only for a power of
       two, and a shift by the hash's whole width would be undefined. */
    assert((size & (size - 1)) == 0 && size != 1);
    unsigned shift = table->hash_bits;
    for (; size > 1; size /= 2)
        shift--;
    return shift % table->hash_bits;
}

/* A length that no key has leads to slot 0. Its mask is all zeros, so the key there does not match.
 */
static void add_masked_bucket(const struct emitter *emitter, const void *source, uint32_t len,
                              struct list_line *line)
{
    const struct fks_table *const table = emitter->table;
    const bool has_keys = size_of_bucket(table, len) > 0;
    char ones[FKS_QUERY_PADDING];
    memset(ones, UINT8_MAX, sizeof ones);
    (void)source;
    list_line_begin(line);
    writer_text(line->writer, "{");
    literal_write_wrapped(line->writer, (struct span){ones, has_keys ? len : 0}, MASK_WIDTH,
                          "\n        ");
    writer_format(line->writer, ", %u, %sb%" PRIu32 ", ", shift_of_bucket(table, len),
                  emitter->scope->private_prefix, has_keys ? len : 0);
    literal_add_number(&line->writer->pending, table->buckets[len].multiplier,
                       emitter->shape.dialect, emitter->scope->private_prefix);
    writer_text(line->writer, "},\n");
}

/* Binds the buckets of FKS_BY_LENGTH for padded queries. An extra bucket takes every longer query.
 */
static const char *bind_masked_buckets(struct emitter *emitter, const struct bound_array *slots)
{
    const struct fks_table *const table = emitter->table;
    const struct array array = {"level2_buckets",
                                table->bucket_count + 1,
                                {{"mask_", emitter->shape.key_room, FIELD_TEXT},
                                 {"shift_", .size = 1},
                                 {"first_", .size = sizeof(uint32_t)},
                                 {"multiplier_", .size = sizeof(uint64_t)}},
                                .add = add_masked_bucket,
                                .is_aligned = true};
    template_code(emitter->scope, "bucket_address[]", "%s",
                  array_address(array_bind(emitter, &array), "$"));
    return array_read(slots, 0,
                      "record_->first_ + (hash_ * record_->multiplier_ >> record_->shift_)");
}

static void add_length_bucket(const struct emitter *emitter, const void *source, uint32_t len,
                              struct list_line *line)
{
    const struct fks_bucket *const bucket = &emitter->table->buckets[len];
    (void)source;
    list_line_begin(line);
    writer_format(line->writer, "{%#" PRIx64 ", %sb%" PRIu32 ", %u", bucket->multiplier,
                  emitter->scope->private_prefix, len, shift_of_bucket(emitter->table, len));
    const uint32_t last_load = len < 4 ? 0 : len - 4;
    for (uint32_t i = 0; i < middle_load_count(emitter->table); i++)
        writer_format(line->writer, ", %" PRIu32, 2 + 4 * i < last_load ? 2 + 4 * i : last_load);
    writer_text(line->writer, "},\n");
}

/* Binds the buckets of FKS_BY_LENGTH. Each bucket also has the offsets at which the middle of a
   query of its length is compared. */
static const char *bind_length_buckets(struct emitter *emitter, const struct bound_array *slots)
{
    enum { FIELDS_BEFORE_OFFSETS = 3 };
    _Static_assert(FIELDS_BEFORE_OFFSETS + (FKS_BY_LENGTH_MAX_LEN - 1) / 4 <= ARRAY_MAX_FIELDS,
                   "a bucket needs a field for each load from the middle of the longest key");
    const struct fks_table *const table = emitter->table;
    struct array array = {"level2_buckets",
                          table->bucket_count,
                          {{"multiplier_", .size = sizeof(uint32_t)},
                           {"first_", .size = uint_size_for(table->slot_count)},
                           {"shift_", .size = 1}},
                          .add = add_length_bucket};
    const char *matches = "";
    for (size_t i = 0; i < middle_load_count(table); i++) {
        const char *const name = emitter_format(emitter, "middle%zu_", i + 1);
        array.fields[FIELDS_BEFORE_OFFSETS + i] = (struct field){name, .size = 1};
        matches = emitter_format(emitter,
                                 "%s &&\n        phf_load(long_enough_ + record_->%s, 4) == "
                                 "phf_load(text_ + record_->%s, 4)",
                                 matches, name, name);
    }
    template_code(emitter->scope, "and_middles_match", "%s", matches);
    template_flag(emitter->scope, "WITH_MIDDLES", middle_load_count(table) > 0);
    template_code(emitter->scope, "bucket_address[]", "%s",
                  array_address(array_bind(emitter, &array), "$"));
    return emitter_format(emitter, "(%s)[place_]", array_address(slots, "record_->first_"));
}

static void get_slot(const struct emitter *emitter, const void *source, uint32_t at,
                     uint64_t *values)
{
    (void)source;
    values[0] = fks_table_key_in(emitter->table, at);
}

static bool starts_bucket(const struct fks_table *table, uint32_t slot)
{
    uint32_t low = 0;
    for (uint32_t high = table->bucket_count; low < high;) {
        const uint32_t middle = (low + high) / 2;
        if (table->buckets[middle].first < slot)
            low = middle + 1;
        else
            high = middle;
    }
    return table->buckets[low].first == slot;
}

/* Some projects merge three outputs of gperf by running diff -D twice. That goes wrong at a line
   which a small table has in common with only one of two large tables. So in gperf's output, the
   lines that could cause this are made to depend on the number of buckets. */
static bool shows_bucket_count(const struct emitter *emitter)
{
    return emitter->shape.dialect == DIALECT_C89;
}

/* Returns the index to put in an unused slot. Any key's index is safe, because no key arrives at an
   unused slot. */
static uint32_t spare_slot_index(const struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    return shows_bucket_count(emitter) ? table->bucket_count % table->keys.count : 0;
}

/* Each bucket starts a new line, so that a change to one bucket does not affect the lines of the
   others. */
static void add_slot(const struct emitter *emitter, const void *source, uint32_t at,
                     struct list_line *line)
{
    const struct fks_table *const table = emitter->table;
    const uint32_t index = table->slot_keys[at];
    (void)source;
    if (table->layout == FKS_FLAT && at % MAX_SLOTS_PER_LINE == 0)
        list_line_end(line);
    if (starts_bucket(table, at))
        list_line_end(line);
    if (index == FKS_NO_KEY)
        list_line_add(line, "%" PRIu32, spare_slot_index(emitter));
    else
        list_line_add(line, "%s%s", emitter->scope->private_prefix, emitter->labels[index]);
}

/* Binds the array that gives each slot's key index. A search returns the number of a row. In a
   large table the rows are in slot order, and in any other table they are in input order. */
static const struct bound_array *bind_slots(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const unsigned size = uint_size_for(table->keys.count - 1);
    const struct array slots = {"level2_slots",
                                table->slot_count + fks_table_spare_slots(table),
                                {{"index_", .size = size}},
                                .get = get_slot,
                                .add = add_slot};
    const struct bound_array *const bound = array_bind(emitter, &slots);
    const char *const index =
        emitter_format(emitter, "%s%s", size > 2 ? "(size_t)" : "", array_read(bound, 0, "$"));
    template_code(emitter->scope, "row[]", "%s", emitter->shape.by_slot ? "$" : index);
    template_code(emitter->scope, "index[]", "%s", emitter->shape.by_slot ? index : "$");
    return bound;
}

/* Returns the name of the function that fks_table_slot_in_bucket() calls for this table. */
static const char *place_function(const struct fks_table *table)
{
    if (table->form == FKS_TIGHT)
        return "phf_place32";
    return table->hash_bits == 16 ? "phf_narrow_place16" : "phf_narrow_place32";
}

/* The code must choose the same slot as fks_table_slot_in_bucket(). It computes the address of the
   bucket's slots separately, so that the processor can do that during the multiplication. */
static const char *bind_even_buckets(struct emitter *emitter, const struct bound_array *slots)
{
    const struct fks_table *const table = emitter->table;
    const struct array multipliers = {
        "level2_buckets", table->bucket_count, {multiplier_field(table)}, .get = get_bucket};
    const char *const of_count =
        shows_bucket_count(emitter)
            ? emitter_format(emitter, " /* of %" PRIu32 " */", table->bucket_count)
            : "";
    const char *const first =
        emitter_format(emitter, "%" PRIu32 " * bucket_%s", table->bucket_size, of_count);
    const char *const multiplier = array_read(array_bind(emitter, &multipliers), 0, "bucket_");
    const char *const place = emitter_format(
        emitter, table->hash_bits == 64 ? "$ * %s >> %u" : "(uint32_t)($ * %s) >> %u", multiplier,
        table->hash_bits - table->slot_bits);
    return array_read_at(slots, 0, emitter_format(emitter, "(%s)", array_address(slots, first)),
                         place);
}

void levels_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    template_flag(scope, "WITH_BY_LENGTH", table->form == FKS_BY_LENGTH);
    template_flag(scope, "WITH_ONE_BUCKET", table->bucket_count == 1);
    template_flag(scope, "WITH_EVEN", table->form == FKS_EVEN);
    template_flag(scope, "WITH_SQUARE", table->form == FKS_SQUARE);
    template_block(scope, "bucket_starts", write_bucket_starts, emitter);
    template_code(scope, "hash_type", "uint%u_t", table->hash_bits);
    template_code(scope, "place", "%s", place_function(table));
    const struct bound_array *const slots = bind_slots(emitter);
    const bool is_by_length = table->form == FKS_BY_LENGTH;
    template_code(scope, "locate[]", "%s",
                  is_by_length && table->reduction.width > 0 ? bind_masked_buckets(emitter, slots)
                  : is_by_length                             ? bind_length_buckets(emitter, slots)
                  : table->form == FKS_EVEN                  ? bind_even_buckets(emitter, slots)
                                                             : bind_records(emitter));
}
