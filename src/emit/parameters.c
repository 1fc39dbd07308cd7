#include "emit/parameters.h"

#include <inttypes.h>

#include "emit/row.h"
#include "support/memory.h"

static bool uses(const struct fks_reduction *reduction, enum fks_method method)
{
    return reduction->short_method == method || reduction->long_method == method;
}

static size_t short_factor_count(const struct fks_reduction *reduction)
{
    if (reduction->below_prime)
        return 0;
    if (uses(reduction, FKS_SPLIT_ENDS))
        return 3;
    if (uses(reduction, FKS_ENDS))
        return 2;
    return reduction->short_method != FKS_UNUSED || uses(reduction, FKS_POLYNOMIAL);
}

static void write_factors(const struct emitter *emitter, const uint64_t *factors, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        writer_text(emitter->scope.writer, "    ");
        emitter_write_word(emitter, factors[i], ",\n");
    }
}

static void write_short_factors(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    write_factors(emitter, reduction->short_factors, short_factor_count(reduction));
}

static void write_long_factors(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    write_factors(emitter, reduction->long_factors,
                  uses(reduction, FKS_WORDS) ? 1 + reduction->word_count : FKS_LONG_FACTORS);
}

static void write_word_terms(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const char *const prefix = emitter->scope.private_prefix;
    for (unsigned i = 0; i < reduction->word_count; i++)
        writer_format(emitter->scope.writer,
                      " +\n        %sword_at(key, len, %d) * %slevel1_long_factors[%u]", prefix,
                      reduction->word_offsets[i], prefix, 1 + i);
}

static void write_filter_rows(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_prefilter *const filter = &emitter->table->filter;
    row_write_bit_set(emitter->scope.writer, filter->rows, filter->row_count);
}

static void bind_method_flags(struct emitter *emitter)
{
    struct template_scope *const scope = &emitter->scope;
    const struct fks_table *const table = emitter->table;
    const struct fks_reduction *const reduction = &table->reduction;
    const bool strings = table->keys.type == FKS_STRING;
    const bool wide_integers = fks_type_is_64_bit(table->keys.type);
    const bool has_long = reduction->long_method != FKS_UNUSED;
    const bool classic = table->layout == FKS_CLASSIC;
    const bool packed = emitter->shape.packed;

    template_flag(scope, "COMPACT", table->layout == FKS_COMPACT);
    template_flag(scope, "CLASSIC", classic);
    template_flag(scope, "FLAT", table->layout == FKS_FLAT);
    template_flag(scope, "FILTER", table->filter.row_count > 0);
    template_flag(scope, "SIEVE", table->sieve.rows != NULL);
    template_flag(scope, "FULL_SIEVE", table->sieve.every_length);

    template_flag(scope, "STRINGS", strings);
    template_flag(scope, "IGNORE_CASE", table->keys.ignore_case);
    template_flag(scope, "ASCII",
                  table->keys.ignore_case &&
                      span_is_ascii(buffer_span(&emitter->request->entries.keys.text)));
    template_flag(scope, "EMPTY_KEY", reduction->has_empty_key);
    template_flag(scope, "TINY", reduction->min_len < 4);
    template_flag(scope, "SHORT", strings && reduction->short_method != FKS_UNUSED);
    template_flag(scope, "LONG", has_long);
    template_flag(scope, "STEADY_SPAN", reduction->span > 0);

    template_flag(scope, "SAMPLE", uses(reduction, FKS_SAMPLE));
    template_flag(scope, "ENDS", uses(reduction, FKS_ENDS));
    template_flag(scope, "SPLIT_ENDS", uses(reduction, FKS_SPLIT_ENDS));
    template_flag(scope, "WORDS", uses(reduction, FKS_WORDS));
    template_flag(scope, "BLOCKS", uses(reduction, FKS_BLOCKS));
    template_flag(scope, "POLYNOMIAL", uses(reduction, FKS_POLYNOMIAL));
    template_flag(scope, "HALVES", classic && wide_integers);
    template_flag(scope, "PRIME", classic || uses(reduction, FKS_POLYNOMIAL));
    template_flag(scope, "FACTORS", short_factor_count(reduction) > 0);

    template_flag(scope, "LOAD32", strings || packed);
    template_flag(scope, "LOAD64", has_long || (packed && (strings || wide_integers || classic)));
}

void parameters_bind(struct emitter *emitter)
{
    struct template_scope *const scope = &emitter->scope;
    const struct fks_table *const table = emitter->table;
    const struct fks_reduction *const reduction = &table->reduction;
    const unsigned key_bytes = fks_slot_size(table->keys.type);

    bind_method_flags(emitter);
    template_text(scope, "integer_type", memory_format("%s_t", key_type_names[table->keys.type]));
    template_number(scope, "key_bytes", key_bytes);
    template_number(scope, "key_bits", UINT64_C(8) * key_bytes);
    template_number(scope, "shortest", reduction->min_len);
    template_number(scope, "longest", reduction->max_len);
    template_text(scope, "span",
                  reduction->span ? memory_format("%" PRIu32, reduction->span)
                                  : memory_format("len"));
    template_code(scope, "spread", reduction->below_prime ? "" : " * phf_level1_factors[0]");

    template_number(scope, "bits", (uint64_t)table->bits);
    template_number(scope, "sieve_bits", (uint64_t)table->sieve.bits);
    template_number(scope, "bucket_count", table->bucket_count);
    template_text(scope, "level1_a", emitter_word(emitter, table->classic_level1.a));
    template_text(scope, "level1_b", emitter_word(emitter, table->classic_level1.b));
    template_text(scope, "flat_multiplier", emitter_word(emitter, table->flat_multiplier));
    template_text(scope, "point", emitter_word(emitter, reduction->point));
    template_block(scope, "short_factors", write_short_factors, emitter);
    template_block(scope, "long_factors", write_long_factors, emitter);
    template_block(scope, "word_terms", write_word_terms, emitter);
    template_number(scope, "filter_row_count", table->filter.row_count);
    template_number(scope, "case_bit", table->filter.case_bit);
    template_block(scope, "filter_rows", write_filter_rows, emitter);
}
