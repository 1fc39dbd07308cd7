/* The hashes and the filter here are those of src/fks/reduction.c and miss_filter.c, as code. */
#include "emit/search.h"

#include <inttypes.h>

#include "emit/levels.h"
#include "emit/load_code.h"
#include "emit/stored_keys.h"

static const char *polynomial_code(struct emitter *emitter, const char *arguments)
{
    return emitter_format(emitter, "phf_polynomial(%s, phf_level1_point)%s", arguments,
                          emitter->table->reduction.below_prime ? "" : " * phf_level1_factor");
}

/* The form may use only the top half of a hash, which a narrow product is already. */
static const char *cut_to_form(struct emitter *emitter, const char *hash, bool is_short)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    if (!reduction->top_half || (is_short && fks_reduction_is_narrow(reduction)))
        return hash;
    return emitter_format(emitter, "(uint32_t)((%s) >> 32)", hash);
}

static const char *product_code(struct emitter *emitter, const char *operand)
{
    return emitter_format(emitter, "%s * phf_level1_factor", operand);
}

static const char *integer_hash_code(struct emitter *emitter, const char *word)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    if (!reduction->below_prime)
        return product_code(emitter, word);
    return fks_type_size(reduction->type) > 4
               ? emitter_format(emitter, "phf_halves(%s, phf_level1_point)", word)
               : word;
}

static const char *short_hash_code(struct emitter *emitter)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const struct fks_loads *const loads = &reduction->loads;
    if (reduction->type != FKS_STRING)
        return integer_hash_code(emitter, "word");
    if (reduction->short_method == FKS_POLYNOMIAL)
        return polynomial_code(emitter, "key, len");
    if (reduction->short_method == FKS_SAMPLE)
        return product_code(emitter, loads->narrow_sample ? "sample" : "head");
    return emitter_format(emitter, "head * phf_level1_factor%s%s",
                          loads->word_count > 1 ? " + tail * phf_level1_factor2" : "",
                          reduction->short_method == FKS_SPLIT && loads->word_size > 4
                              ? " + (head >> 32) * phf_level1_factor3"
                              : "");
}

static const char *long_factor_code(struct emitter *emitter, unsigned number)
{
    return emitter_fill(emitter, "level1_long_factors[]", emitter_format(emitter, "%u", number));
}

static const char *long_hash_code(struct emitter *emitter, const char *span)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    if (reduction->long_method == FKS_POLYNOMIAL)
        return polynomial_code(emitter, "key, len");
    if (reduction->long_method == FKS_BLOCKS)
        return emitter_format(emitter, "phf_blocks(key, len, %s, &%s)", span,
                              long_factor_code(emitter, 0));
    const char *code = emitter_format(emitter, "len * %s", long_factor_code(emitter, 0));
    for (unsigned i = 0; i < reduction->word_count; i++)
        code = emitter_format(emitter, "%s +\n        phf_word_at(key, len, %d) * %s", code,
                              reduction->word_offsets[i], long_factor_code(emitter, 1 + i));
    return code;
}

static const char *mixed_word_code(struct emitter *emitter)
{
    const char *const mix = emitter_fill(emitter, "mix", "");
    const char *code = emitter_format(emitter, "%s(0, (uint16_t)word, factor)", mix);
    for (unsigned bit = 16; bit < 8 * fks_type_size(emitter->table->keys.type); bit += 16)
        code = emitter_format(emitter, "%s(%s, (uint16_t)(word >> %u), factor)", mix, code, bit);
    return code;
}

const char *search_candidate_code(struct emitter *emitter, const char *arguments)
{
    const struct fks_table *const table = emitter->table;
    const enum fks_key_type type = table->keys.type;
    const char *hash = emitter_format(emitter, "phf_hash(%s, phf_level1_factor)", arguments);
    if (table->reduction.short_method == FKS_MIX32_TWICE)
        hash = emitter_format(emitter, "%s%sphf_hash(%s, phf_level1_factor2)",
                              table->form == FKS_NARROW ? hash : "",
                              table->form == FKS_NARROW ? ", " : "", arguments);
    if (table->form == FKS_SQUARE)
        hash = type == FKS_STRING
                   ? polynomial_code(emitter, arguments)
                   : integer_hash_code(emitter, emitter_format(emitter, "(uint%u_t)%s",
                                                               8 * fks_type_size(type), arguments));
    return emitter_format(emitter, "phf_locate(%s)", hash);
}

static const char *weighted_sum_code(struct emitter *emitter, struct fks_weights weights,
                                     uint32_t modulus)
{
    const struct {
        unsigned weight;
        const char *address; /* NULL for the length */
    } terms[] = {{weights.first, "key"},
                 {weights.third, "key + (uint32_t)len * 3 / 8"},
                 {weights.last, "key + len - 1"},
                 {weights.len, NULL}};
    const unsigned case_bit = emitter->table->filter.case_bit;
    const char *code = "";
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        const char *term =
            terms[i].address ? emitter_format(emitter, "phf_load(%s, 1)", terms[i].address) : "len";
        if (terms[i].address && terms[i].weight * case_bit % modulus != 0)
            term = emitter_format(emitter, "(%s | %#x)", term, case_bit);
        if (terms[i].weight > 1)
            term = emitter_format(emitter, "%u * %s", terms[i].weight, term);
        if (terms[i].weight > 0)
            code = emitter_format(emitter, "%s%s%s", code, code[0] ? " + " : "", term);
    }
    return emitter_format(emitter, "(%s) %% %" PRIu32, code, modulus);
}

static void bind_filter(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_miss_filter *const filter = &emitter->table->filter;
    template_flag(scope, "BYTE_FILTER", filter->kind == FKS_BYTE_FILTER);
    template_flag(scope, "LONG_HASH_FILTER", filter->kind == FKS_LONG_HASH_FILTER);
    if (filter->kind != FKS_BYTE_FILTER)
        return;
    template_code(scope, "filter_row", "%s",
                  emitter_fill(emitter, "filter[]",
                               weighted_sum_code(emitter, filter->row, filter->row_count)));
    template_code(scope, "filter_bit", "%s", weighted_sum_code(emitter, filter->bit, 64));
}

static void bind_strings(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const char *const span =
        reduction->span ? emitter_format(emitter, "%" PRIu32, reduction->span) : "len";
    template_flag(scope, "EMPTY_KEY", reduction->has_empty_key);
    template_flag(scope, "SHORT", reduction->short_method != FKS_UNUSED);
    template_flag(scope, "LONG", reduction->long_method != FKS_UNUSED);
    template_flag(scope, "STEADY_SPAN", reduction->span > 0);
    template_code(scope, "span", "%s", span);
    template_code(scope, "long_hash", "%s",
                  cut_to_form(emitter, long_hash_code(emitter, span), false));
    template_flag(scope, "ONE_LENGTH", reduction->min_len == reduction->max_len);
    if (reduction->min_len == reduction->max_len)
        template_code(scope, "has_length", "len == %" PRIu32, reduction->min_len);
    else
        template_code(scope, "has_length", "len >= %" PRIu32 " && len <= %" PRIu32,
                      reduction->min_len, reduction->max_len);
    bind_filter(emitter);
    if (reduction->short_method != FKS_UNUSED)
        load_code_bind(emitter);
}

void search_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const enum fks_key_type type = table->keys.type;
    const unsigned key_bits = type == FKS_STRING ? 0 : 8 * fks_type_size(type);
    levels_bind(emitter);
    stored_keys_bind(emitter);

    template_flag(scope, "IGNORE_CASE", table->keys.ignore_case);
    template_flag(scope, "ASCII",
                  table->keys.ignore_case &&
                      span_is_ascii(buffer_span(&emitter->request->entries.keys.text)));
    template_number(scope, "longest", table->reduction.max_len);
    template_code(scope, "word_type", "uint%u_t", key_bits);
    template_code(scope, "short_hash", "%s", cut_to_form(emitter, short_hash_code(emitter), true));
    if (type == FKS_STRING)
        template_code(scope, "search_parameters", "const char *key, size_t len");
    else
        template_code(scope, "search_parameters", "%s_t key", key_type_names[type]);

    if (emitter->shape.small) {
        template_code(scope, "widest_type", "uint%d_t",
                      key_bits > 32 || table->form == FKS_SQUARE ? 64 : 32);
        template_code(scope, "index_type", "%s", table->keys.count > INT16_MAX ? "int32_t" : "int");
        template_code(scope, "mixed_word", "%s", key_bits ? mixed_word_code(emitter) : "");
        template_code(scope, "candidate", "%s",
                      search_candidate_code(emitter, key_bits ? "key" : "key, len"));
    } else if (type == FKS_STRING) {
        bind_strings(emitter);
    }
}
