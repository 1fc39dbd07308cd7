/* The square form: the construction of Fredman, Komlos and Szemeredi as textbooks give it. A bucket
   of b keys has b * b slots. */
#include "fks/form.h"

/* Each try succeeds with a probability of more than a half. */
enum { SQUARE_TRIES = 64 };

FKS_FUNCTION(universal, false, in[0], in[1], in[2], (uint32_t)in[3]);

struct affine {
    uint64_t a, b;
};

static struct affine draw_affine(struct fks_random *random)
{
    const uint64_t a = 1 + fks_random_next(random) % (FKS_PRIME - 1);
    return (struct affine){a, fks_random_next(random) % FKS_PRIME};
}

static uint32_t square_choose_bucket_count(struct fks_table *table)
{
    table->bucket_count = table->keys.count;
    return 4 * table->keys.count - 1;
}

static unsigned square_add_level1_terms(struct fks_draft draft)
{
    struct fks_formula *const formula = &draft.route->formula;
    const struct affine level1 = draw_affine(draft.random);
    struct fks_node node = {FKS_CALL, .function = &universal_function};
    node.operands[0] = fks_constant(formula, level1.a);
    node.operands[1] = fks_constant(formula, level1.b);
    node.operands[2] = draft.route->hash = draft.reduced.number;
    node.operands[3] = fks_constant(formula, draft.table->bucket_count);
    draft.route->bucket = fks_add_node(formula, node);
    return 64;
}

static bool square_balanced(const struct fks_table *table, uint64_t squared_sizes,
                            uint32_t largest_size)
{
    (void)largest_size;
    return squared_sizes < 4 * (uint64_t)table->keys.count;
}

static uint32_t square_search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    const uint32_t size = search->count * search->count;
    for (int tries = 0; tries < SQUARE_TRIES; tries++) {
        const struct affine function = draw_affine(search->random);
        uint32_t placed = 0;
        search->table->stats.level2_tries++;
        fks_scratch_clear(scratch, size);
        while (
            placed < search->count &&
            fks_scratch_take(scratch, (uint32_t)phf_universal(function.a, function.b,
                                                              search->members[placed].hash, size)))
            placed++;
        if (placed == search->count) {
            search->table->buckets[search->bucket].multiplier = function.a;
            search->table->addends[search->bucket] = function.b;
            return size;
        }
    }
    return 0;
}

const struct fks_form_rules fks_square_rules = {square_choose_bucket_count, square_add_level1_terms,
                                                square_balanced, square_search_bucket};
