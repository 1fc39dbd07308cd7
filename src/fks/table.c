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
    if (table->keys.count == 0 || !length_possible(&table->reduction, query.len) ||
        !fks_prefilter_admits(&table->filter, query))
        return FKS_NO_SLOT;

    const uint64_t hash = fks_reduce(&table->reduction, query);
    if (!fks_bloom_admits(&table->sieve, query.len, hash))
        return FKS_NO_SLOT;
    const uint32_t slot = fks_table_slot(table, hash);
    const struct phf_slot wanted = fks_slot_for(&table->reduction, query, hash);
    if (table->slots[slot].head != wanted.head || table->slots[slot].tail != wanted.tail)
        return FKS_NO_SLOT;

    if (query.len > FKS_MAX_SHORT_LEN &&
        !fks_key_equal(&table->keys, fks_key_at(&table->keys, table->slot_keys[slot]), query))
        return FKS_NO_SLOT;
    return slot;
}

void fks_table_free(struct fks_table *table)
{
    free(table->sieve.rows);
    free(table->buckets);
    free(table->classic_level2);
    free(table->slot_keys);
    free(table->slots);
    *table = (struct fks_table){0};
}
