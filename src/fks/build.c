#include "fks/build.h"

#include <stdlib.h>
#include <string.h>

#include "fks/allocate.h"
#include "fks/duplicates.h"
#include "fks/form.h"
#include "fks/plan.h"
#include "support/compiler.h"

enum {
    MAX_ATTEMPTS = 64,
    /* Whatever the cause, this many failed attempts bring in stronger reductions. */
    ATTEMPTS_PER_REDUCTION = 8,
    /* A draw may well overfill an even bucket. After this many, the tight form takes over. */
    EVEN_ATTEMPTS = 24,
    PROGRESS_STEP = 1 << 16,
    /* Passes over a large table fetch this many keys ahead, so that cache misses overlap. */
    LOOKAHEAD = 16,
};

struct builder {
    struct fks_table *table;
    const struct fks_options *options;
    const struct fks_form_rules *rules;
    uint32_t max_slots;
    uint64_t *hashes;           /* by key */
    struct fks_member *members; /* grouped by bucket */
    uint32_t *ends;             /* where each bucket's members end */
    uint64_t *scratch;
};

static const struct fks_form_rules *const form_rules[] = {
    [FKS_EVEN] = &fks_even_rules,
    [FKS_TIGHT] = &fks_tight_rules,
    [FKS_NARROW] = &fks_tight_rules,
    [FKS_SQUARE] = &fks_square_rules,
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
        builder->hashes[i] = fks_reduce(&table->reduction, fks_key_at(&table->folded, i));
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
            PREFETCH(&ends[fks_table_bucket(table, hashes[(size_t)2 * LOOKAHEAD])]);
            PREFETCH_FOR_WRITE(&builder->members[ends[fks_table_bucket(table, hashes[LOOKAHEAD])]]);
        }
        builder->members[ends[fks_table_bucket(table, hash)]++] = (struct fks_member){hash, i};
    }
    return true;
}

/* If a bucket found no function because two of its keys have one hash, the reduction is at fault.
   A mixing method's hash is so narrow that it is more likely chance. */
static void strengthen_if_hashes_collide(const struct fks_search *search)
{
    struct fks_table *const table = search->table;
    for (uint32_t i = 0; i < search->count && !fks_reduction_mixes(&table->reduction); i++) {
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
        if (search.count == 0 && table->form != FKS_EVEN)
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

static void strengthen_both(struct fks_reduction *reduction)
{
    if (!fks_reduction_mixes(reduction))
        fks_plan_strengthen(reduction, true);
    fks_plan_strengthen(reduction, false);
}

/* Sizes the table for a form, and makes room for it in place of any other. */
static bool take_form(struct builder *builder, enum fks_form form)
{
    struct fks_table *const table = builder->table;
    table->form = form;
    table->reduction.top_half = form == FKS_EVEN;
    builder->rules = form_rules[form];
    builder->max_slots = builder->rules->size(table);
    free(builder->ends);
    free(builder->scratch);
    free(table->buckets);
    free(table->slot_keys);
    builder->ends = fks_allocate(table->bucket_count, sizeof *builder->ends);
    builder->scratch = fks_allocate(builder->max_slots / 64 + 1, sizeof *builder->scratch);
    table->buckets = fks_allocate((size_t)table->bucket_count + 1, sizeof *table->buckets);
    table->slot_keys = fks_allocate((size_t)builder->max_slots + 1, sizeof *table->slot_keys);
    if (form == FKS_SQUARE)
        table->square_level2 = fks_allocate(table->bucket_count, sizeof *table->square_level2);
    return builder->ends && builder->scratch && table->buckets && table->slot_keys &&
           (form != FKS_SQUARE || table->square_level2);
}

static bool draw(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    table->stats = (struct fks_stats){.level1_tries = table->stats.level1_tries + 1};
    struct fks_random random = fks_random_stream(builder->options->seed, table->stats.level1_tries);
    fks_reduction_draw(&table->reduction, &random);
    table->square_level1 = fks_draw_affine(&random);
    if (table->square_level2)
        memset(table->square_level2, 0, table->bucket_count * sizeof *table->square_level2);
    return group_keys(builder) && place_keys(builder, &random);
}

static enum fks_status refuse_duplicates(const struct fks_keys *keys)
{
    uint32_t *originals = NULL;
    if (!fks_find_originals(keys, &originals))
        return FKS_NO_MEMORY;
    const bool found = originals != NULL;
    free(originals);
    return found ? FKS_DUPLICATE_KEY : FKS_OK;
}

/* Unless the form is the `last` resort, gives up sooner and keeps the reduction. */
static enum fks_status draw_until_perfect(struct builder *builder, enum fks_form form, bool last)
{
    struct fks_table *const table = builder->table;
    if (!take_form(builder, form))
        return FKS_NO_MEMORY;
    for (uint32_t attempt = 1; attempt <= (last ? MAX_ATTEMPTS : EVEN_ATTEMPTS); attempt++) {
        if (draw(builder))
            return FKS_OK;
        /* A repeated key fails every draw, so only a failure calls for a search for one. */
        const enum fks_status status =
            table->stats.level1_tries == 1 ? refuse_duplicates(&table->keys) : FKS_OK;
        if (status != FKS_OK)
            return status;
        if (last && attempt % ATTEMPTS_PER_REDUCTION == 0)
            strengthen_both(&table->reduction);
    }
    return FKS_OUT_OF_TRIES;
}

static enum fks_status draw_in_best_form(struct builder *builder)
{
    const struct fks_table *const table = builder->table;
    if (table->layout != FKS_COMPACT)
        return draw_until_perfect(builder, table->layout == FKS_FLAT ? FKS_EVEN : FKS_SQUARE, true);
    if (table->tune == FKS_TUNE_SIZE)
        return draw_until_perfect(builder, FKS_NARROW, true);
    /* Spare slots cost little in a small table, where a slot is just the number of a key. */
    const bool even = table->keys.count <= FKS_SMALL_SET && !builder->options->skipped_reductions;
    const enum fks_status status =
        even ? draw_until_perfect(builder, FKS_EVEN, false) : FKS_OUT_OF_TRIES;
    return status == FKS_OUT_OF_TRIES ? draw_until_perfect(builder, FKS_TIGHT, true) : status;
}

/* Each key must arrive at a slot that holds it, and get through the filter. In the order of the
   buckets, the first part misses no cache. */
static enum fks_status check_table(const struct builder *builder)
{
    const struct fks_table *const table = builder->table;
    uint32_t placed = 0;
    uint32_t admitted = 0;
    for (uint32_t i = 0; i < table->keys.count; i++) {
        const struct fks_member member = builder->members[i];
        report(builder, "checking", i, table->keys.count);
        placed += table->slot_keys[fks_table_slot(table, member.hash)] == member.key;
        admitted += fks_miss_filter_admits(&table->filter, fks_key_at(&table->folded, i),
                                           builder->hashes[i]);
    }
    return placed == table->keys.count && admitted == placed ? FKS_OK : FKS_WRONG_ANSWER;
}

static bool fold_keys(struct fks_table *table)
{
    table->folded = table->keys;
    if (!table->keys.ignore_case)
        return true;
    const struct fks_key all = {table->keys.text, table->keys.starts[table->keys.count], 0};
    table->folded_text = fks_allocate(all.len, 1);
    if (table->folded_text)
        table->folded.text = fks_key_fold(all, table->folded_text).bytes;
    return table->folded_text != NULL;
}

static enum fks_status construct(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    builder->hashes = fks_allocate(table->keys.count, sizeof *builder->hashes);
    builder->members = fks_allocate(table->keys.count, sizeof *builder->members);
    if (!builder->hashes || !builder->members || !fold_keys(table) || !fks_plan_choose(table))
        return FKS_NO_MEMORY;
    for (unsigned i = 0; i < builder->options->skipped_reductions; i++)
        strengthen_both(&table->reduction);

    const enum fks_status status = draw_in_best_form(builder);
    if (status != FKS_OK)
        return status;
    if (table->tune == FKS_TUNE_MIXED && table->layout != FKS_CLASSIC &&
        !fks_miss_filter_build(&table->filter, &table->folded, &table->reduction, builder->hashes))
        return FKS_NO_MEMORY;
    return check_table(builder);
}

enum fks_status fks_build(struct fks_table *table, const struct fks_keys *keys,
                          const struct fks_options *options)
{
    *table = (struct fks_table){.keys = *keys, .layout = options->layout, .tune = options->tune};
    if (keys->count > (options->layout == FKS_FLAT ? FKS_MAX_FLAT_KEYS : FKS_MAX_KEYS))
        return FKS_TOO_MANY_KEYS;
    if (keys->count == 0)
        return FKS_OK;

    struct builder builder = {.table = table, .options = options};
    const enum fks_status status = construct(&builder);
    free(builder.hashes);
    free(builder.members);
    free(builder.ends);
    free(builder.scratch);
    if (status != FKS_OK)
        fks_table_free(table);
    return status;
}
