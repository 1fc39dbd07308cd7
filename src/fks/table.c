#include "fks/table.h"

#include <stdlib.h>

uint32_t fks_table_bucket(const struct fks_table *table, uint64_t hash)
{
    if (table->layout == FKS_COMPACT)
        return phf_bucket_of(hash, table->bits);
    if (table->layout == FKS_FLAT)
        return 0;
    const struct fks_affine level1 = table->classic_level1;
    return phf_universal(level1.a, level1.b, hash, table->bucket_count);
}

uint32_t fks_table_slot(const struct fks_table *table, uint64_t hash)
{
    if (table->layout == FKS_FLAT)
        return phf_place_flat(hash, table->flat_multiplier, table->bits);

    const uint32_t index = fks_table_bucket(table, hash);
    const struct fks_bucket *const bucket = &table->buckets[index];
    const uint32_t size = bucket[1].first - bucket->first;
    if (table->layout == FKS_COMPACT)
        return bucket->first + phf_place(phf_rest_of(hash, table->bits), bucket->multiplier, size);
    const struct fks_affine level2 = table->classic_level2[index];
    return bucket->first + (size > 0 ? phf_universal(level2.a, level2.b, hash, size) : 0);
}

static bool length_possible(const struct fks_reduction *reduction, size_t len)
{
    if (len == 0)
        return reduction->type != FKS_STRING || reduction->has_empty_key;
    return len >= reduction->min_len && len <= reduction->max_len;
}

uint32_t fks_table_find(const struct fks_table *table, struct fks_key query)
{
    if (table->keys.count == 0 || !length_possible(&table->reduction, query.len) ||
        !fks_filter_admits(&table->filter, query))
        return FKS_NO_KEY;

    const uint64_t hash = fks_reduce(&table->reduction, query);
    const uint32_t slot = fks_table_slot(table, hash);
    const struct phf_slot wanted = fks_slot_for(&table->reduction, query, hash);
    if (table->slots[slot].head != wanted.head || table->slots[slot].tail != wanted.tail)
        return FKS_NO_KEY;

    const uint32_t index = table->slot_keys[slot];
    if (query.len > FKS_MAX_SHORT_LEN &&
        !fks_key_equal(&table->keys, fks_key_at(&table->keys, index), query))
        return FKS_NO_KEY;
    return index;
}

void fks_table_free(struct fks_table *table)
{
    free(table->buckets);
    free(table->classic_level2);
    free(table->slot_keys);
    free(table->slots);
    *table = (struct fks_table){0};
}
