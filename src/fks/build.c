#include "fks/build.h"

#include <stdlib.h>
#include <string.h>

#include "fks/allocate.h"
#include "fks/duplicates.h"
#include "fks/layout.h"
#include "fks/plan.h"

enum {
    MAX_ATTEMPTS = 64,
    /* Whatever the cause, this many failed attempts bring in stronger reductions. */
    ATTEMPTS_PER_REDUCTION = 8,
    PROGRESS_STEP = 1 << 16,
    /* Passes over a large table fetch this many keys ahead, so that cache misses overlap. */
    LOOKAHEAD = 16,
};

struct builder {
    struct fks_table *table;
    const struct fks_options *options;
    const struct fks_layout_rules *rules;
    uint32_t max_slots;
    uint64_t *hashes;           /* by key */
    struct fks_member *members; /* grouped by bucket */
    uint32_t *ends;             /* where each bucket's members end */
    uint64_t *scratch;
};

static void report(const struct builder *builder, const char *stage, uint32_t done, uint32_t total)
{
    if (done % PROGRESS_STEP == 0 && builder->options->progress)
        builder->options->progress(stage, done, total);
}

/* Level 1. Returns false if it spreads the keys too unevenly. */
static bool group_keys(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    const uint32_t count = table->keys.count;
    uint32_t *const ends = builder->ends;

    for (uint32_t i = 0; i < count; i++) {
        report(builder, "hashing", i, count);
        builder->hashes[i] = fks_reduce(&table->reduction, fks_key_at(&table->keys, i));
    }
    memset(ends, 0, table->bucket_count * sizeof *ends);
    for (uint32_t i = 0; i < count; i++)
        ends[fks_table_bucket(table, builder->hashes[i])]++;

    uint64_t squares = 0;
    uint32_t start = 0;
    for (uint32_t bucket = 0; bucket < table->bucket_count; bucket++) {
        const uint32_t size = ends[bucket];
        table->stats.histogram[size < FKS_HISTOGRAM_SIZE ? size : FKS_HISTOGRAM_SIZE - 1]++;
        squares += (uint64_t)size * size;
        ends[bucket] = start;
        start += size;
    }
    if (!builder->rules->balanced(table, squares))
        return false;

    for (uint32_t i = 0; i < count; i++) {
        const uint64_t *const hashes = builder->hashes + i;
        const uint64_t hash = hashes[0];
        if (i + 2 * LOOKAHEAD < count) {
            __builtin_prefetch(&ends[fks_table_bucket(table, hashes[(size_t)2 * LOOKAHEAD])]);
            __builtin_prefetch(&builder->members[ends[fks_table_bucket(table, hashes[LOOKAHEAD])]],
                               1);
        }
        builder->members[ends[fks_table_bucket(table, hash)]++] = (struct fks_member){hash, i};
    }
    return true;
}

/* If a bucket found no function because two of its keys have one hash, the reduction is at fault.
 */
static void strengthen_if_hashes_collide(const struct fks_search *search)
{
    struct fks_table *const table = search->table;
    for (uint32_t i = 0; i < search->count; i++) {
        const struct fks_member member = search->members[i];
        for (uint32_t j = 0; j < i; j++) {
            if (search->members[j].hash == member.hash) {
                fks_plan_strengthen(&table->reduction,
                                    fks_key_at(&table->keys, member.key).len > FKS_MAX_SHORT_LEN);
                return;
            }
        }
    }
}

/* Level 2. Returns false if some bucket finds no function. */
static bool place_keys(struct builder *builder, struct fks_random *random)
{
    struct fks_table *const table = builder->table;
    uint32_t start = 0;
    uint32_t used = 0;

    for (uint32_t bucket = 0; bucket < table->bucket_count; bucket++) {
        const struct fks_search search = {.table = table,
                                          .random = random,
                                          .bucket = bucket,
                                          .members = builder->members + start,
                                          .count = builder->ends[bucket] - start,
                                          .room = builder->max_slots - used};
        report(builder, "placing", bucket, table->bucket_count);
        table->buckets[bucket] = (struct fks_bucket){0, used};
        if (search.count == 0)
            continue;

        const uint32_t size = builder->rules->search(&search, builder->scratch);
        if (size == 0) {
            strengthen_if_hashes_collide(&search);
            return false;
        }
        memset(table->slot_keys + used, 0xff, size * sizeof *table->slot_keys);
        used += size;
        start += search.count;
        table->buckets[bucket + 1].first = used;
        for (uint32_t i = 0; i < search.count; i++)
            table->slot_keys[fks_table_slot(table, search.members[i].hash)] = search.members[i].key;
    }
    table->buckets[table->bucket_count] = (struct fks_bucket){0, used};
    table->slot_keys[used] = FKS_NO_KEY;
    table->slot_count = used;
    return true;
}

static enum fks_status fill_sieve(const struct builder *builder)
{
    struct fks_table *const table = builder->table;
    if (table->layout != FKS_COMPACT)
        return FKS_OK;
    if (!fks_bloom_create(&table->sieve, &table->keys, table->bits, table->filter.row_count > 0))
        return FKS_NO_MEMORY;
    for (uint32_t i = 0; table->sieve.rows && i < table->keys.count; i++)
        fks_bloom_add(&table->sieve, &table->keys, builder->members[i].key,
                      builder->members[i].hash);
    return FKS_OK;
}

/* Tells a set that cannot be built from a run of bad luck. */
static enum fks_status explain_failure(const struct fks_keys *keys)
{
    uint32_t *originals = NULL;
    if (!fks_find_originals(keys, &originals))
        return FKS_NO_MEMORY;
    const enum fks_status status = originals ? FKS_DUPLICATE_KEY : FKS_OUT_OF_TRIES;
    free(originals);
    return status;
}

static void strengthen_both(struct fks_reduction *reduction)
{
    fks_plan_strengthen(reduction, false);
    fks_plan_strengthen(reduction, true);
}

static enum fks_status draw_until_perfect(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    for (uint32_t attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
        struct fks_random random = fks_random_stream(builder->options->seed, attempt);
        table->stats = (struct fks_stats){.level1_tries = attempt};
        fks_reduction_draw(&table->reduction, &random);
        table->classic_level1 = fks_draw_affine(&random);
        if (table->classic_level2)
            memset(table->classic_level2, 0, table->bucket_count * sizeof *table->classic_level2);

        if (group_keys(builder) && place_keys(builder, &random))
            return FKS_OK;
        if (attempt % ATTEMPTS_PER_REDUCTION == 0)
            strengthen_both(&table->reduction);
    }
    return explain_failure(&table->keys);
}

/* Inlined by force: GCC takes a function that only prefetches for dead code. */
__attribute__((always_inline)) static inline void prefetch_keys(const struct fks_table *table,
                                                                uint32_t slot)
{
    const struct fks_keys *const keys = &table->keys;
    if (slot + 2 * LOOKAHEAD >= table->slot_count)
        return;
    const uint32_t near = table->slot_keys[slot + LOOKAHEAD];
    const uint32_t far = table->slot_keys[slot + 2 * LOOKAHEAD];
    if (near == FKS_NO_KEY || far == FKS_NO_KEY)
        return;
    if (keys->type == FKS_STRING) {
        __builtin_prefetch(&keys->starts[far]);
        __builtin_prefetch(&keys->text[keys->starts[near]]);
    } else {
        __builtin_prefetch(&keys->numbers[far]);
    }
}

/* Stores each key and looks it up. All else is final by now and no slot is written twice, so that
   is as good as a second pass, which would miss the cache on every key again. */
static enum fks_status fill_and_check_slots(const struct builder *builder)
{
    struct fks_table *const table = builder->table;
    const struct fks_keys *const keys = &table->keys;
    uint32_t found = 0;
    table->slots = fks_allocate((size_t)table->slot_count + 1, sizeof *table->slots);
    if (!table->slots)
        return FKS_NO_MEMORY;

    for (uint32_t slot = 0; slot <= table->slot_count; slot++) {
        const uint32_t index = table->slot_keys[slot];
        report(builder, "checking", slot, table->slot_count);
        prefetch_keys(table, slot);
        if (index == FKS_NO_KEY) {
            /* Zero matches no string that is hashed. Any integer can be a query, so there an empty
               slot repeats the first key, which only ever goes to its own slot. */
            table->slots[slot].head = fks_key_at(keys, 0).number;
            continue;
        }
        const struct fks_key key = fks_key_at(keys, index);
        const uint64_t hash = key.len > FKS_MAX_SHORT_LEN ? fks_reduce(&table->reduction, key) : 0;
        table->slots[slot] = fks_slot_for(&table->reduction, key, hash);
        found += fks_table_search(table, key) == slot;
    }
    return found == keys->count ? FKS_OK : FKS_WRONG_ANSWER;
}

static bool allocate(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    const bool classic = table->layout == FKS_CLASSIC;
    builder->max_slots = builder->rules->size(table);
    builder->hashes = fks_allocate(table->keys.count, sizeof *builder->hashes);
    builder->members = fks_allocate(table->keys.count, sizeof *builder->members);
    builder->ends = fks_allocate(table->bucket_count, sizeof *builder->ends);
    builder->scratch = fks_allocate(builder->max_slots / 64 + 1, sizeof *builder->scratch);
    table->buckets = fks_allocate((size_t)table->bucket_count + 1, sizeof *table->buckets);
    table->slot_keys = fks_allocate((size_t)builder->max_slots + 1, sizeof *table->slot_keys);
    if (classic)
        table->classic_level2 = fks_allocate(table->bucket_count, sizeof *table->classic_level2);
    return builder->hashes && builder->members && builder->ends && builder->scratch &&
           table->buckets && table->slot_keys && (!classic || table->classic_level2);
}

enum fks_status fks_build(struct fks_table *table, const struct fks_keys *keys,
                          const struct fks_options *options)
{
    static const struct fks_layout_rules *const rules[] = {
        [FKS_COMPACT] = &fks_compact_rules,
        [FKS_CLASSIC] = &fks_classic_rules,
        [FKS_FLAT] = &fks_flat_rules,
    };
    const enum fks_layout layout = options->layout;
    *table = (struct fks_table){.keys = *keys, .layout = layout};
    if (keys->count > (layout == FKS_FLAT ? FKS_MAX_FLAT_KEYS : FKS_MAX_KEYS))
        return FKS_TOO_MANY_KEYS;
    if (keys->count == 0)
        return FKS_OK;
    if (!fks_plan_choose(&table->reduction, keys, layout == FKS_CLASSIC))
        return FKS_NO_MEMORY;
    for (unsigned i = 0; i < options->skipped_reductions; i++)
        strengthen_both(&table->reduction);
    if (layout != FKS_CLASSIC)
        fks_prefilter_build(&table->filter, keys);

    struct builder builder = {.table = table, .options = options, .rules = rules[layout]};
    enum fks_status status = allocate(&builder) ? draw_until_perfect(&builder) : FKS_NO_MEMORY;
    if (status == FKS_OK)
        status = fill_sieve(&builder);
    free(builder.hashes);
    free(builder.members);
    free(builder.ends);
    free(builder.scratch);
    if (status == FKS_OK)
        status = fill_and_check_slots(&builder);
    if (status != FKS_OK)
        fks_table_free(table);
    return status;
}
