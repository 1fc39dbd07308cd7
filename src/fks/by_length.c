/* The form for small sets of short keywords. Level 1 is the key's length, so each length has a
   bucket. The number of slots in a bucket is a power of two. */
#include "fks/form.h"

/* How many multipliers are tried before a bucket gets twice as many slots. */
enum { BY_LENGTH_TRIES = 1 << 14 };

static uint32_t by_length_choose_bucket_count(struct fks_table *table)
{
    table->bucket_count = table->reduction.max_len + 1;
    return 4 * table->keys.count - 1;
}

static unsigned by_length_add_level1_terms(struct fks_draft draft)
{
    draft.route->bucket = fks_length(&draft.route->formula);
    draft.route->hash = draft.reduced.number;
    return draft.reduced.bits;
}

static bool by_length_balanced(const struct fks_table *table, uint64_t squared_sizes,
                               uint32_t largest_size)
{
    (void)squared_sizes;
    return largest_size <= (table->reduction.width > 0 ? FKS_MAX_MASKED_KEYS_OF_ONE_LENGTH
                                                       : FKS_MAX_KEYS_OF_ONE_LENGTH);
}

/* A bucket has at least two slots. With one slot, the lookup would shift a hash by its whole width,
   which C leaves undefined. */
static uint32_t by_length_search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    for (uint32_t size = 2; size <= search->room; size *= 2)
        if (fks_find_multiplier(search, size, BY_LENGTH_TRIES, scratch))
            return size;
    return 0;
}

const struct fks_form_rules fks_by_length_rules = {by_length_choose_bucket_count,
                                                   by_length_add_level1_terms, by_length_balanced,
                                                   by_length_search_bucket};
