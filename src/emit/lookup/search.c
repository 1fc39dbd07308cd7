#include "emit/lookup/search.h"

#include <assert.h>
#include <inttypes.h>

#include "emit/data/keys.h"
#include "emit/data/slot_keys.h"
#include "emit/lookup/formula_code.h"
#include "emit/lookup/levels.h"

_Static_assert(FKS_MAX_SHORT_LEN == 15, "the templates spell this length out");
_Static_assert(FKS_BY_LENGTH_MAX_LEN < 31, "the mask of the keys' lengths must fit in 32 bits");

/* The names of the holes for short keys and for long keys. */
static const struct route_holes {
    const char *is_used, *terms, *row, *hash, *passes_filter;
    const char *spread_terms; /* like `terms`, but without the terms that come from spread_ */
} route_holes[FKS_CLASSES] = {
    {"WITH_SHORT", "short_terms", "short_row", "short_hash", "short_passes_filter",
     "short_spread_terms"},
    {"WITH_LONG", "long_terms", "long_row", "long_hash", "long_passes_filter", "long_spread_terms"},
};

static void get_filter_row(const struct emitter *emitter, const void *source, uint32_t at,
                           uint64_t *values)
{
    (void)source;
    values[0] = emitter->table->filter.rows[at];
}

/* Returns code that tests whether the query's bits of the filter are set. */
static const char *filter_test_code(struct emitter *emitter, const struct bound_array *filter,
                                    const struct formula_code *code,
                                    struct fks_filter_terms filter_terms)
{
    const char *const row = array_read(filter, 0, code->values[filter_terms.row]);
    const char *const bit = formula_code_shift(emitter, code, filter_terms.bit);
    if (filter_terms.other_bit == filter_terms.bit)
        return emitter_format(emitter, "(%s >>\n        %s & 1)", row, bit);
    return emitter_format(emitter, "(%s >> %s &\n        %s >> %s & 1)", row, bit, row,
                          formula_code_shift(emitter, code, filter_terms.other_bit));
}

/* A batch keeps only spread_ of each query's hash, and works the other terms out from spread_ when
   it needs them. Short and long keys do that with the same code. */
static void bind_stages(struct emitter *emitter, const struct bound_array *filter,
                        const struct formula_code *code, enum fks_class class)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_route *const route = &emitter->table->routes[class];
    assert(route->spread != 0 && emitter->shape.by_slot);
    const fks_term kept[] = {route->spread, route->words.head, route->words.tail};
    template_code(scope, route_holes[class].spread_terms, "%s",
                  formula_code_declare(emitter, code, kept, COUNT_OF(kept), 1));
    if (class == FKS_LONG && emitter->table->routes[FKS_SHORT].hash)
        return;

    const char *const bucket = code->definitions[route->bucket];
    const char *const bucket_address = emitter_fill(emitter, "bucket_address[]", bucket);
    const char *const filter_row = code->definitions[route->filter_terms.row];
    template_code(scope, "hash_of_spread", "%s", code->definitions[route->hash]);
    template_code(scope, "bucket_of_spread", "%s", bucket);
    template_code(scope, "bucket_address_of_spread", "%s", bucket_address);
    template_code(scope, "first_address_of_spread", "%s",
                  route->filter_terms.row ? array_address(filter, filter_row) : bucket_address);
    if (!route->filter_terms.row)
        return;
    template_code(scope, "filter_row_of_spread", "%s", filter_row);
    template_code(scope, "spread_passes_filter", "%s",
                  filter_test_code(emitter, filter, code, route->filter_terms));
}

static void bind_route(struct emitter *emitter, const struct bound_array *filter,
                       enum fks_class class)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_route *const route = &emitter->table->routes[class];
    const struct route_holes *const holes = &route_holes[class];
    template_flag(scope, holes->is_used, route->hash != 0);
    if (!route->hash)
        return;

    const struct formula_code *const code = formula_code_make(emitter, &route->formula);
    const fks_term terms[] = {route->bucket,     route->hash,       route->filter_terms.row,
                              route->words.head, route->words.tail, route->filter_terms.bit};
    template_code(scope, holes->terms, "%s",
                  formula_code_declare(emitter, code, terms, COUNT_OF(terms), 1));
    if (emitter->shape.small)
        template_code(scope, "nested_terms", "%s",
                      formula_code_declare(emitter, code, terms, COUNT_OF(terms), 2));
    if (emitter->shape.has_stages)
        bind_stages(emitter, filter, code, class);
    template_code(scope, holes->hash, "%s", code->values[route->hash]);
    template_code(scope, holes->row, "%s",
                  emitter_fill(emitter, "locate[]", code->values[route->hash]));
    if (route->filter_terms.row)
        template_code(scope, holes->passes_filter, "%s",
                      filter_test_code(emitter, filter, code, route->filter_terms));
}

static const struct bound_array *bind_filter(struct emitter *emitter)
{
    const struct fks_miss_filter *const filter = &emitter->table->filter;
    const struct array array = {"filter",
                                fks_miss_filter_row_count(filter),
                                {{"bits_", .size = sizeof *filter->rows}},
                                .get = get_filter_row};
    const struct bound_array *const bound = array_bind(emitter, &array);
    template_flag(emitter->scope, "WITH_BYTE_FILTER", filter->kind == FKS_BYTE_FILTER);
    template_flag(emitter->scope, "WITH_HASH_FILTER", filter->kind == FKS_HASH_FILTER);
    if (filter->kind == FKS_BYTE_FILTER)
        template_code(emitter->scope, "bytes_pass_filter", "%s",
                      filter_test_code(emitter, bound, formula_code_make(emitter, &filter->formula),
                                       filter->filter_terms));
    return bound;
}

/* Returns code for the bits in which a word of the query differs from the text at `address`. */
static const char *difference_code(struct emitter *emitter, const char *word, const char *address,
                                   unsigned width)
{
    const char *const code =
        emitter_format(emitter, "(phf_load(%s, %u) ^ %s)", address, width, word);
    if (!emitter->table->keys.ignore_case)
        return code;
    return emitter_format(emitter, "(%s & ~phf_case_bits(%s))", code, word);
}

static void bind_short_comparison(struct emitter *emitter)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const struct fks_padding padding = reduction->padding;
    const char *const text = emitter_fill(emitter, "row_text[]", "$");
    const char *code = difference_code(emitter, "head_", text, padding.size > 4 ? 8 : 4);
    if (emitter->table->routes[FKS_SHORT].words.tail)
        code = emitter_format(
            emitter, "%s | %s", code,
            difference_code(emitter, "tail_", emitter_format(emitter, "%s + 8", text), 8));
    if (!padding.is_tagged && !fks_has_one_length(reduction))
        code = emitter_format(emitter, "%s | (%s ^ len)", code,
                              emitter_fill(emitter, "key_len[]", "$"));
    template_code(emitter->scope, "short_difference[]", "%s", code);
}

static void bind_empty_key(struct emitter *emitter)
{
    const struct fks_table *const table = emitter->table;
    const uint32_t slot = fks_table_search(table, (struct fks_key){0});
    template_flag(emitter->scope, "WITH_EMPTY_KEY", slot != FKS_NO_SLOT);
    if (slot == FKS_NO_SLOT)
        return;
    if (emitter->shape.by_slot)
        template_number(emitter->scope, "empty_row", slot);
    else
        template_code(emitter->scope, "empty_row", "phf_%s",
                      emitter->labels[table->slot_keys[slot]]);
}

/* Binds the code that tests whether the query's length is one that the search can handle. */
static void bind_length_test(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const uint32_t min = table->reduction.min_len;
    const uint32_t max = table->reduction.max_len;
    /* In the form FKS_BY_LENGTH, a length that no key has gets no slots. A bit mask of the lengths
       keeps such queries out. */
    uint32_t lengths = 0;
    for (uint32_t len = min; table->form == FKS_BY_LENGTH && len <= max; len++)
        lengths |= (uint32_t)(table->buckets[len].first < table->buckets[len + 1].first) << len;
    const bool has_gaps = lengths != 0 && lengths != (UINT32_C(2) << max) - (UINT32_C(1) << min);
    template_flag(scope, "WITH_LENGTH_MASK", has_gaps);
    if (has_gaps)
        template_code(scope, "has_length", "len <= %" PRIu32 " && (%#" PRIx32 "u >> len & 1)", max,
                      lengths);
    else if (min == max)
        template_code(scope, "has_length", "len == %" PRIu32, min);
    else
        template_code(scope, "has_length", "len >= %" PRIu32 " && len <= %" PRIu32, min, max);
}

static void bind_strings(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const struct fks_reduction *const reduction = &table->reduction;
    template_flag(scope, "WITH_FIXED_SPAN", reduction->span > 0);
    template_flag(scope, "WITH_TAIL", table->routes[FKS_SHORT].words.tail != 0);
    template_flag(scope, "WITH_TAGS", reduction->padding.is_tagged);
    template_flag(scope, "WITH_ONE_LENGTH", reduction->min_len == reduction->max_len);
    template_number(scope, "tag_place", reduction->padding.size - 1);
    if (reduction->span > 0)
        template_number(scope, "span", reduction->span);
    else
        template_code(scope, "span", "len");
    bind_length_test(emitter);
    bind_empty_key(emitter);
    template_flag(scope, "WITH_KEYS_UNDER_4", reduction->min_len < 4);
    if (table->form != FKS_BY_LENGTH && reduction->methods[FKS_SHORT] != FKS_UNUSED)
        bind_short_comparison(emitter);
}

static void bind_masked(struct emitter *emitter)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const char *ones = "~0ull";
    for (uint32_t bytes = sizeof(uint64_t); bytes < reduction->width; bytes += sizeof(uint64_t))
        ones = emitter_format(emitter, "%s, ~0ull", ones);
    template_code(emitter->scope, "ones", "%s", ones);
    template_number(emitter->scope, "width", reduction->width);
    template_flag(emitter->scope, "WITH_BLOCKS", reduction->width > sizeof(uint64_t));
    emitter_record_size(emitter, "masks", 2 * (uint64_t)reduction->width);
}

void search_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_table *const table = emitter->table;
    const enum fks_key_type type = table->keys.type;
    const bool strings = type == FKS_STRING;
    levels_bind(emitter);
    (emitter->shape.by_slot ? slot_keys_bind : keys_bind)(emitter);
    const struct bound_array *const filter = bind_filter(emitter);
    bind_route(emitter, filter, FKS_SHORT);
    bind_route(emitter, filter, FKS_LONG);

    template_flag(scope, "WITH_IGNORE_CASE", table->keys.ignore_case);
    template_flag(scope, "WITH_WHOLE_POOL", strings && emitter->shape.key_room == 0);
    template_number(scope, "longest", table->reduction.max_len);
    template_code(scope, "private_arguments", "%s", strings ? "key, len" : "key");
    if (strings)
        template_code(scope, "search_parameters", "const char *key, size_t len");
    else
        template_code(scope, "search_parameters", "%s_t key", key_type_names[type]);

    if (emitter->shape.small) {
        const bool is_wide = table->form == FKS_SQUARE || (!strings && fks_type_size(type) > 4);
        template_code(scope, "widest_type", "uint%d_t", is_wide ? 64 : 32);
        const char *const wide_index = emitter->shape.dialect == DIALECT_C89 ? "long" : "int32_t";
        template_code(scope, "index_type", "%s",
                      table->keys.count > INT16_MAX ? wide_index : "int");
    } else if (table->reduction.width > 0) {
        bind_masked(emitter);
    } else if (strings) {
        bind_strings(emitter);
    }
}
