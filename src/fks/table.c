#include "fks/table.h"

#include <stdlib.h>

#include "support/compiler.h"

void fks_table_aim(const struct fks_table *table, const struct fks_key *keys, uint32_t count,
                   struct fks_aim *aims)
{
    /* No load fits the empty string, so where there are loads it has a place of its own. */
    const bool skips_empty = table->reduction.padding.size > 0;
    struct fks_key members[FKS_CLASSES][FKS_BATCH];
    uint32_t places[FKS_CLASSES][FKS_BATCH];
    uint32_t counts[FKS_CLASSES] = {0};
    for (uint32_t i = 0; i < count; i++) {
        const enum fks_class class = fks_class_of(&table->reduction, keys[i].len);
        if (skips_empty && keys[i].len == 0) {
            aims[i] = (struct fks_aim){0};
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
            aims[places[class][i]] =
                (struct fks_aim){(uint32_t)values.of[route->bucket][i], values.of[route->hash][i],
                                 fks_mark_of(route->probe, &values, i)};
    }
}

/* Each step is taken for all the keys, so that cache misses overlap. */
void fks_table_locate(const struct fks_table *table, const struct fks_key *keys, uint32_t count,
                      uint32_t *slots)
{
    const struct fks_miss_filter *const filter = &table->filter;
    struct fks_aim aims[FKS_BATCH];
    fks_table_aim(table, keys, count, aims);
    for (uint32_t i = 0; i < count; i++) {
        PREFETCH(&table->buckets[aims[i].bucket]);
        if (filter->kind == FKS_BYTE_FILTER)
            aims[i].mark = fks_miss_filter_glance(filter, keys[i]);
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t slot = fks_table_slot(table, aims[i].bucket, aims[i].hash);
        PREFETCH(&table->slot_keys[slot]);
        slots[i] = fks_miss_filter_admits(filter, aims[i].mark) ? slot : FKS_NO_SLOT;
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
