/* The square form: the construction of Fredman, Komlos and Szemeredi as textbooks give it. */
#include "fks/form.h"

/* Each try succeeds more often than not. */
enum { TRIES = 64 };

struct fks_affine fks_draw_affine(struct fks_random *random)
{
    const uint64_t a = 1 + fks_random_next(random) % (FKS_PRIME - 1);
    return (struct fks_affine){a, fks_random_next(random) % FKS_PRIME};
}

static uint32_t size_table(struct fks_table *table)
{
    table->bucket_count = table->keys.count;
    return 4 * table->keys.count - 1;
}

static bool balanced(const struct fks_table *table, uint64_t squares)
{
    return squares < 4 * (uint64_t)table->keys.count;
}

static uint32_t search_bucket(const struct fks_search *search, uint64_t *scratch)
{
    const uint32_t size = search->count * search->count;
    for (int tries = 0; tries < TRIES; tries++) {
        const struct fks_affine function = fks_draw_affine(search->random);
        uint32_t placed = 0;
        search->table->stats.level2_tries++;
        fks_scratch_clear(scratch, size);
        while (placed < search->count &&
               fks_scratch_take(scratch, phf_universal(function.a, function.b,
                                                       search->members[placed].hash, size)))
            placed++;
        if (placed == search->count) {
            search->table->square_level2[search->bucket] = function;
            return size;
        }
    }
    return 0;
}

const struct fks_form_rules fks_square_rules = {size_table, balanced, search_bucket};
