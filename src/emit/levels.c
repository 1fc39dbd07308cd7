#include "emit/levels.h"

#include <inttypes.h>

#include "emit/array.h"

enum { MAX_SLOTS_PER_LINE = 16 };

static unsigned hash_bits(const struct fks_reduction *reduction)
{
    if (fks_reduction_mixes(reduction))
        return reduction->short_method == FKS_MIX16 ? 16 : 32;
    return reduction->top_half ? 32 : 64;
}

/* Under --progmem they are macros, since an unoptimised build would keep variables in RAM. */
static void write_constant(const struct emitter *emitter, const char *name, unsigned bits,
                           uint64_t value)
{
    if (!template_uses(emitter->scope, name))
        return;
    const bool is_macro = emitter->request->settings.progmem;
    if (is_macro)
        template_write(emitter->scope, "#define phf_%s ((uint%u_t)", name, bits);
    else
        template_write(emitter->scope, "CONSTANT uint%u_t phf_%s = ", bits, name);
    emitter_add_number(emitter, &emitter->writer->pending,
                       bits < 64 ? value & ((UINT64_C(1) << bits) - 1) : value);
    writer_text(emitter->writer, is_macro ? ")\n" : ";\n");
}

static void write_level1(const void *context)
{
    static const char *const factors[FKS_SHORT_FACTORS] = {"level1_factor", "level1_factor2",
                                                           "level1_factor3"};
    const struct emitter *const emitter = context;
    const struct fks_table *const table = emitter->table;
    const struct fks_reduction *const reduction = &table->reduction;
    const unsigned shift = fks_reduction_is_narrow(reduction) ? 32 : 0;
    const unsigned bits = fks_reduction_mixes(reduction) ? hash_bits(reduction) : 64 - shift;
    for (size_t i = 0; i < FKS_SHORT_FACTORS; i++)
        write_constant(emitter, factors[i], bits, reduction->short_factors[i] >> shift);
    write_constant(emitter, "level1_point", 64, reduction->point);
    write_constant(emitter, "level1_a", 64, table->square_level1.a);
    write_constant(emitter, "level1_b", 64, table->square_level1.b);
}

static void add_long_factor(const struct emitter *emitter, const void *source, uint32_t at,
                            struct row *row)
{
    (void)source;
    array_add_numbers(emitter, &emitter->table->reduction.long_factors[at], 1, row);
}

static void get_filter_row(const struct emitter *emitter, const void *source, uint32_t at,
                           uint64_t *values)
{
    (void)source;
    values[0] = emitter->table->filter.rows[at];
}

/* The compiler adds up the sizes, so that a bucket that grows changes one line. */
static void add_bucket_start(const struct emitter *emitter, const void *source, uint32_t at,
                             struct row *row)
{
    const struct fks_table *const table = emitter->table;
    const char *const prefix = emitter->scope->private_prefix;
    (void)source;
    row_begin_own_line(row);
    writer_format(row->writer, "%sb%" PRIu32 " = ", prefix, at);
    if (at > 0)
        writer_format(row->writer, "%sb%" PRIu32 " + ", prefix, at - 1);
    writer_format(row->writer, "%" PRIu32 "%s\n",
                  table->buckets[at].first - table->buckets[at > 0 ? at - 1 : 0].first,
                  at < table->bucket_count ? "," : "");
}

static void write_bucket_starts(const void *context)
{
    const struct emitter *const emitter = context;
    template_write(emitter->scope, "enum phf_first_slot");
    object_write_list(emitter,
                      (struct list){emitter->table->bucket_count + 1, add_bucket_start, NULL}, 0);
    writer_text(emitter->writer, ";\n");
}

static void get_bucket(const struct emitter *emitter, const void *source, uint32_t at,
                       uint64_t *values)
{
    const struct fks_table *const table = emitter->table;
    (void)source;
    if (table->form == FKS_SQUARE) {
        const struct fks_affine function =
            at < table->bucket_count ? table->square_level2[at] : (struct fks_affine){0, 0};
        *values++ = function.a;
        *values++ = function.b;
    } else {
        *values++ = table->buckets[at].multiplier;
    }
    *values = table->buckets[at].first;
}

static void add_bucket(const struct emitter *emitter, const void *source, uint32_t at,
                       struct row *row)
{
    uint64_t values[ARRAY_MAX_FIELDS] = {0};
    get_bucket(emitter, source, at, values);
    row_begin_own_line(row);
    for (size_t i = 0; i < (emitter->table->form == FKS_SQUARE ? 2U : 1U); i++) {
        writer_text(row->writer, i == 0 ? "{" : ", ");
        emitter_add_number(emitter, &row->writer->pending, values[i]);
    }
    writer_format(row->writer, ", %sb%" PRIu32 "},\n", emitter->scope->private_prefix, at);
}

static void bind_buckets(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    uint32_t multipliers = 0;
    for (uint32_t i = 0; i < table->bucket_count; i++)
        multipliers |= table->buckets[i].multiplier;
    const struct field multiplier = {"multiplier", .size = shape_width(multipliers)};
    const struct field first = {
        "first", .size = emitter->shape.by_slot ? 4 : shape_width(table->slot_count)};

    struct array buckets = {"level2_buckets", table->bucket_count + 1,
                            .fields = {multiplier, first}, .get = get_bucket, .add = add_bucket};
    if (table->form == FKS_EVEN)
        buckets = (struct array){buckets.name, table->bucket_count, .fields = {multiplier},
                                 .get = get_bucket};
    if (table->form == FKS_SQUARE) {
        buckets.fields[0] = (struct field){"a", .size = 8};
        buckets.fields[1] = (struct field){"b", .size = 8};
        buckets.fields[2] = first;
    }
    array_bind(emitter, &buckets);
    template_block(emitter->scope, "bucket_starts", write_bucket_starts, emitter);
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

/* Any key will do, as none gets to a spare slot. Builds merge three gperf outputs with two runs of
   diff -D, which goes wrong at a line that tables of different sizes share, as they would zeros. */
static uint32_t spare_slot_index(const struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    return emitter->shape.dialect == DIALECT_C89 ? table->bucket_count % table->keys.count : 0;
}

/* Each bucket starts a line, so that a change to one leaves the lines of the others. */
static void add_slot(const struct emitter *emitter, const void *source, uint32_t at,
                     struct row *row)
{
    const struct fks_table *const table = emitter->table;
    const uint32_t index = table->slot_keys[at];
    (void)source;
    if (table->form == FKS_EVEN && at % MAX_SLOTS_PER_LINE == 0)
        row_end(row);
    if (starts_bucket(table, at))
        row_end(row);
    if (index == FKS_NO_KEY)
        row_add(row, "%" PRIu32, spare_slot_index(emitter));
    else
        row_add(row, "%s%s", emitter->scope->private_prefix, emitter->labels[index]);
}

/* A search finds a row, which is a slot or the index of a key. */
static void bind_slots(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const unsigned size = shape_width(table->keys.count - 1);
    array_bind(emitter, &(struct array){
                            "level2_slots", table->slot_count + (table->form != FKS_EVEN),
                            .fields = {{"index", .size = size}}, .get = get_slot, .add = add_slot});
    const char *const index = emitter_format(emitter, "%s%s", size > 2 ? "(size_t)" : "",
                                             emitter_fill(emitter, "level2_slots[]", "$"));
    template_code(scope, "row[]", "%s", emitter->shape.by_slot ? "$" : index);
    template_code(scope, "index[]", "%s", emitter->shape.by_slot ? index : "$");
    template_code(scope, "even_row[]", "%s",
                  emitter_fill(emitter, "row[]",
                               emitter_format(emitter, "%lu * bucket + $", 1UL << table->bits)));
}

static const char *bucket_code(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const uint32_t count = table->bucket_count;
    unsigned bits = 0;
    while (UINT32_C(1) << bits < count)
        bits++;
    if (table->form == FKS_SQUARE)
        return emitter_format(
            emitter, "(size_t)phf_universal(phf_level1_a, phf_level1_b, hash, %" PRIu32 ")", count);
    if (table->form == FKS_NARROW)
        return emitter_format(
            emitter, "(size_t)(%s & %" PRIu32 ")",
            table->reduction.short_method == FKS_MIX32_TWICE ? "level1_hash" : "hash", count - 1);
    if (count != UINT32_C(1) << bits)
        return emitter_format(emitter, "phf_scale(hash, %" PRIu32 ")", count);
    return count == 1 ? "0"
                      : emitter_format(emitter, "(size_t)(hash >> %u)",
                                       hash_bits(&table->reduction) - bits);
}

void levels_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const struct fks_reduction *const reduction = &table->reduction;
    const unsigned bits = hash_bits(reduction);

    template_flag(scope, "EVEN", table->form == FKS_EVEN);
    template_flag(scope, "TIGHT", table->form == FKS_TIGHT);
    template_flag(scope, "NARROW", table->form == FKS_NARROW);
    template_flag(scope, "TWO_HASHES", reduction->short_method == FKS_MIX32_TWICE);
    template_code(scope, "hash_type", "uint%u_t", bits);
    template_code(scope, "size_type", "uint%u_t", bits / 2);
    template_code(scope, "mix", "phf_mix%u", bits);
    template_code(scope, "place", "phf_place%u", bits);
    template_code(scope, "top[]", "%s", bits == 64 ? "(uint32_t)($ >> 32)" : "$");
    template_code(scope, "bucket", "%s", bucket_code(emitter));
    template_number(scope, "place_shift", (uint64_t)(32 - table->bits));
    template_number(scope, "filter_rows", table->filter.row_count);

    template_block(scope, "level1", write_level1, emitter);
    array_bind(emitter,
               &(struct array){"level1_long_factors",
                               reduction->long_method == FKS_WORDS ? 1 + reduction->word_count
                                                                   : FKS_LONG_FACTORS,
                               .fields = {{"factor", .size = 8}}, .add = add_long_factor});
    array_bind(emitter, &(struct array){"filter", table->filter.row_count,
                                        .fields = {{"bits", .size = 8}}, .get = get_filter_row});
    bind_buckets(emitter);
    bind_slots(emitter);
}
