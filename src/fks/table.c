#include "fks/table.h"

#include <assert.h>
#include <stdlib.h>

#include "support/compiler.h"

void fks_table_bucket_and_hash(const struct fks_table *table, const struct fks_key *keys,
                               uint32_t count, struct fks_bucket_and_hash *hashed)
{
    assert(count <= FKS_BATCH);
    /* The loads that pad a short query cannot read an empty string. So the empty key is not hashed,
       and simply gets bucket 0 and hash 0. */
    const bool skips_empty = table->reduction.padding.size > 0;
    struct fks_key members[FKS_CLASSES][FKS_BATCH];
    uint32_t places[FKS_CLASSES][FKS_BATCH];
    uint32_t counts[FKS_CLASSES] = {0};
    for (uint32_t i = 0; i < count; i++) {
        const enum fks_class class = fks_class_of(&table->reduction, keys[i].len);
        if (skips_empty && keys[i].len == 0) {
            hashed[i] = (struct fks_bucket_and_hash){0};
            continue;
        }
        members[class][counts[class]] = keys[i];
        places[class][counts[class]++] = i;
    }

    struct fks_values values;
    for (enum fks_class class = FKS_SHORT; class < FKS_CLASSES; class ++) {
        const struct fks_route *const route = &table->routes[class];
        fks_evaluate(&route->formula, members[class], counts[class], &values);
        for (uint32_t i = 0; i < counts[class]; i++)
            hashed[places[class][i]] = (struct fks_bucket_and_hash){
                (uint32_t)values.of[route->bucket][i], values.of[route->hash][i],
                fks_filter_bits_of(route->filter_terms, &values, i)};
    }
}

/* Each step is done for all the keys before the next step starts, so that the cache misses
   overlap. */
void fks_table_locate(const struct fks_table *table, const struct fks_key *keys, uint32_t count,
                      uint32_t *slots)
{
    const struct fks_miss_filter *const filter = &table->filter;
    struct fks_bucket_and_hash hashed[FKS_BATCH];
    fks_table_bucket_and_hash(table, keys, count, hashed);
    for (uint32_t i = 0; i < count; i++) {
        PREFETCH(&table->buckets[hashed[i].bucket]);
        if (filter->kind == FKS_BYTE_FILTER)
            hashed[i].filter_bits = fks_byte_filter_bits(filter, keys[i]);
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t slot = fks_table_slot(table, hashed[i].bucket, hashed[i].hash);
        PREFETCH(&table->slot_keys[slot]);
        slots[i] = fks_miss_filter_passes(filter, hashed[i].filter_bits) ? slot : FKS_NO_SLOT;
    }
}

static bool length_possible(const struct fks_reduction *reduction, size_t len)
{
    if (len == 0)
        return reduction->type != FKS_STRING || reduction->has_empty_key;
    return len >= reduction->min_len && len <= reduction->max_len;
}

uint32_t fks_table_search(const struct fks_table *table, struct fks_key query)
{
    uint32_t slot = FKS_NO_SLOT;
    if (table->keys.count > 0 && length_possible(&table->reduction, query.len))
        fks_table_locate(table, &query, 1, &slot);
    const uint32_t index = slot == FKS_NO_SLOT ? FKS_NO_KEY : table->slot_keys[slot];
    return index != FKS_NO_KEY &&
                   fks_key_equal(&table->keys, fks_key_at(&table->keys, index), query)
               ? slot
               : FKS_NO_SLOT;
}

void fks_table_free(struct fks_table *table)
{
    free(table->filter.rows);
    free(table->buckets);
    free(table->addends);
    free(table->hashes);
    free(table->slot_keys);
    *table = (struct fks_table){0};
}
