/* The even form, in which every bucket has the same number of slots. The flat layout is this form
   with a single bucket, whose size is the smallest power of two that works. */
#include "fks/form.h"

#include <assert.h>

enum {
    /* With this many slots, one multiplier in 3,000 separates FKS_MAX_FLAT_KEYS keys. */
    MAX_FLAT_SLOTS = 1 << 18,
    FLAT_TRIES = 1 << 14,
    /* This many tries find a multiplier for a bucket that is seven eighths full. */
    EVEN_TRIES = 1 << 17,
    /* This limits the average. About one bucket in 700 is then too full. */
    KEYS_PER_BUCKET_AT_MOST = 6,
    MAX_BUCKET_SIZE = 16,
};

static uint32_t even_choose_bucket_count(struct fks_table *table)
{
    const uint32_t count = table->keys.count;
    table->bucket_count = 1;
    if (table->layout == FKS_FLAT) {
        uint32_t most = 2;
        while (most < MAX_FLAT_SLOTS && 2 * most <= count * count)
            most *= 2;
        return most;
    }

    /* The number of buckets changes seldom, because each change moves every key and so makes a
       large diff. */
    while (KEYS_PER_BUCKET_AT_MOST * table->bucket_count < count)
        table->bucket_count *= 2;
    table->bucket_size = MAX_BUCKET_SIZE;
    while (table->bucket_count * table->bucket_size >= 4 * count)
        table->bucket_size -= table->bucket_size > 4 ? 4 : 2;
    return table->bucket_count * table->bucket_size;
}

static fks_term describe_bucket(struct fks_draft draft)
{
    struct fks_formula *const formula = &draft.route->formula;
    const unsigned bits = fks_log2(draft.table->bucket_count);
    if (bits == 0)
        return fks_constant(formula, 0);
    if (draft.reduced.bits == 64)
        return fks_apply(formula, draft.route->spread, FKS_SHIFT_RIGHT, 64 - bits);
    const fks_term product =
        fks_apply(formula, draft.reduced.number, FKS_MULTIPLY, fks_draw_factor(draft.random, 32));
    return fks_apply(formula, fks_cast(formula, 32, product), FKS_SHIFT_RIGHT, 32 - bits);
}

/* Level 2 uses the reduction's result directly, so that it need not wait for level 1's
   multiplication. */
static unsigned even_add_level1_terms(struct fks_draft draft)
{
    draft.route->hash = draft.reduced.number;
    draft.route->bucket = describe_bucket(draft);
    return draft.reduced.bits;
}

static bool even_balanced(const struct fks_table *table, uint64_t squared_sizes,
                          uint32_t largest_size)
{
    (void)squared_sizes;
    return table->layout == FKS_FLAT || largest_size <= table->bucket_size - table->bucket_size / 8;
}

static bool search_size(const struct fks_search *search, uint32_t tries, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    table->slot_bits = fks_log2(2 * table->bucket_size - 1);
    assert(fks_table_spare_slots(table) <= FKS_MAX_SPARE_SLOTS);
    return fks_find_multiplier(search, table->bucket_size, tries, scratch);
}

static uint32_t even_search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    struct fks_table *const table = search->table;
    if (table->layout != FKS_FLAT)
        return search_size(search, EVEN_TRIES, scratch) ? table->bucket_size : 0;
    for (table->bucket_size = 2; table->bucket_size <= search->room; table->bucket_size *= 2)
        if (search_size(search, FLAT_TRIES, scratch))
            return table->bucket_size;
    return 0;
}

const struct fks_form_rules fks_even_rules = {even_choose_bucket_count, even_add_level1_terms,
                                              even_balanced, even_search_bucket};
