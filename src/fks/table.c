#include "fks/table.h"

#include <stdlib.h>

static bool length_possible(const struct fks_reduction *reduction, size_t len)
{
    if (len == 0)
        return reduction->type != FKS_STRING || reduction->has_empty_key;
    return len >= reduction->min_len && len <= reduction->max_len;
}

uint32_t fks_table_search(const struct fks_table *table, struct fks_key query)
{
    unsigned char folded[FKS_MAX_KEY_LEN];
    if (table->keys.count == 0 || !length_possible(&table->reduction, query.len))
        return FKS_NO_SLOT;
    if (table->keys.ignore_case)
        query = fks_key_fold(query, folded);

    const uint64_t hash = fks_reduce(&table->reduction, query);
    if (!fks_miss_filter_admits(&table->filter, query, hash))
        return FKS_NO_SLOT;
    const uint32_t slot = fks_table_slot(table, hash);
    const uint32_t index = table->slot_keys[slot];
    return index != FKS_NO_KEY &&
                   fks_key_equal(&table->keys, fks_key_at(&table->keys, index), query)
               ? slot
               : FKS_NO_SLOT;
}

void fks_table_free(struct fks_table *table)
{
    free(table->folded_text);
    free(table->filter.rows);
    free(table->buckets);
    free(table->square_level2);
    free(table->slot_keys);
    *table = (struct fks_table){0};
}
