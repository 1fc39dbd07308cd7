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
    /* After this many failed attempts, whatever their cause, stronger reductions take over. */
    ATTEMPTS_PER_REDUCTION = 8,
    /* In the even form, a random level 1 often overfills a bucket. After this many attempts, the
       tight form takes over. */
    EVEN_ATTEMPTS = 24,
    /* The search for equal hashes compares every pair, so it looks at only so many keys. */
    MAX_EXAMINED_KEYS = 64,
    PROGRESS_STEP = 1 << 16,
    /* A loop over a large table prefetches this many keys ahead, so that its cache misses
       overlap. */
    LOOKAHEAD = 16,
};

struct builder {
    struct fks_table *table;
    const struct fks_options *options;
    const struct fks_form_rules *rules;
    uint32_t max_slots;
    uint32_t *key_buckets;      /* for each key, the number of its bucket */
    struct fks_member *members; /* the keys, sorted by bucket */
    uint32_t *ends;             /* for each bucket, where its keys end in `members` */
    uint64_t *scratch;
};

static const struct fks_form_rules *const form_rules[] = {
    [FKS_BY_LENGTH] = &fks_by_length_rules, [FKS_EVEN] = &fks_even_rules,
    [FKS_TIGHT] = &fks_tight_rules,         [FKS_NARROW] = &fks_tight_rules,
    [FKS_SQUARE] = &fks_square_rules,
};

static void report_progress(const struct builder *builder, const char *stage, uint32_t done,
                            uint32_t total)
{
    if (done % PROGRESS_STEP == 0 && builder->options->progress)
        builder->options->progress(stage, done, total);
}

/* Chooses the random parameters of the reduction and of level 1, for short keys and for long
   keys. */
static void describe_routes(struct builder *builder, struct fks_random *random)
{
    struct fks_table *const table = builder->table;
    table->hash_bits = 0;
    for (enum fks_class class = FKS_SHORT; class < FKS_CLASSES; class ++) {
        struct fks_route *const route = &table->routes[class];
        struct fks_formula *const formula = &route->formula;
        *route = (struct fks_route){.formula.ignore_case = table->keys.ignore_case};
        if (table->reduction.methods[class] == FKS_UNUSED)
            continue;
        struct fks_draft draft = {table, route, .random = random};
        draft.reduced = fks_reduction_describe(&table->reduction, class, formula, random);
        if (!fks_reduction_mixes(&table->reduction) && table->form != FKS_SQUARE)
            route->spread = fks_spread(formula, draft.reduced, random);
        const unsigned bits = builder->rules->add_level1_terms(draft);
        table->hash_bits = bits > table->hash_bits ? bits : table->hash_bits;
        route->words = draft.reduced.words;
        route->filter_terms = fks_miss_filter_describe(&table->filter, formula, route->spread);
        fks_name(formula, "hash_", bits, route->hash);
        route->bucket =
            fks_name(formula, "bucket_", FKS_SIZE_T, fks_cast(formula, FKS_SIZE_T, route->bucket));
    }
}

/* Works out the hash and the bucket of every key, and counts each bucket's keys in `ends`. If the
   table has a hash filter, this also sets every key's bits in the filter. */
static void hash_keys(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    struct fks_miss_filter *const filter = &table->filter;
    if (filter->kind == FKS_HASH_FILTER)
        memset(filter->rows, 0, fks_miss_filter_row_count(filter) * sizeof *filter->rows);
    memset(builder->ends, 0, table->bucket_count * sizeof *builder->ends);

    for (uint32_t first = 0; first < table->keys.count; first += FKS_BATCH) {
        const uint32_t count = fks_batch_size(first, table->keys.count);
        struct fks_key keys[FKS_BATCH];
        struct fks_bucket_and_hash hashed[FKS_BATCH];
        report_progress(builder, "hashing", first, table->keys.count);
        fks_keys_take(&table->keys, first, count, keys);
        fks_table_bucket_and_hash(table, keys, count, hashed);
        for (uint32_t i = 0; i < count; i++) {
            table->hashes[first + i] = hashed[i].hash;
            builder->key_buckets[first + i] = hashed[i].bucket;
            builder->ends[hashed[i].bucket]++;
            if (hashed[i].filter_bits.bits != 0)
                filter->rows[hashed[i].filter_bits.row] |= hashed[i].filter_bits.bits;
        }
    }
}

/* No draw can separate two keys that have the same hash. So if a bucket that failed has such a
   pair, the reduction is at fault. The exception is a mixing method, whose hash has so few bits
   that the pair is more likely bad luck. */
static void strengthen_if_hashes_collide(struct fks_table *table, const struct fks_member *members,
                                         uint32_t count)
{
    struct fks_reduction *const reduction = &table->reduction;
    for (uint32_t i = 0; i < count && !fks_reduction_mixes(reduction); i++) {
        for (uint32_t j = 0; j < i; j++) {
            if (members[j].hash == members[i].hash) {
                const size_t len = fks_key_at(&table->keys, members[i].key).len;
                fks_plan_strengthen(reduction, fks_class_of(reduction, len));
                return;
            }
        }
    }
}

/* A bucket may be too full because the reduction gives many of its keys one hash. */
static void examine_full_bucket(struct builder *builder, uint32_t bucket)
{
    struct fks_table *const table = builder->table;
    uint32_t count = 0;
    for (uint32_t i = 0; i < table->keys.count && count < MAX_EXAMINED_KEYS; i++)
        if (builder->key_buckets[i] == bucket)
            builder->members[count++] = (struct fks_member){table->hashes[i], i};
    strengthen_if_hashes_collide(table, builder->members, count);
}

/* Level 1: sorts the keys into buckets. Returns false if the buckets are too uneven. */
static bool group_keys(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    const uint32_t count = table->keys.count;
    uint32_t *const ends = builder->ends;
    hash_keys(builder);

    uint64_t squares = 0;
    uint32_t largest = 0;
    uint32_t fullest_bucket = 0;
    uint32_t start = 0;
    for (uint32_t bucket = 0; bucket < table->bucket_count; bucket++) {
        const uint32_t size = ends[bucket];
        table->stats.histogram[size < FKS_HISTOGRAM_SIZE ? size : FKS_HISTOGRAM_SIZE - 1]++;
        squares += (uint64_t)size * size;
        if (size > largest) {
            largest = size;
            fullest_bucket = bucket;
        }
        ends[bucket] = start;
        start += size;
    }
    if (!builder->rules->balanced(table, squares, largest)) {
        examine_full_bucket(builder, fullest_bucket);
        return false;
    }

    for (uint32_t i = 0; i < count; i++) {
        const uint32_t *const key_buckets = builder->key_buckets + i;
        if (i + 2 * LOOKAHEAD < count) {
            PREFETCH(&ends[key_buckets[(size_t)2 * LOOKAHEAD]]);
            PREFETCH_FOR_WRITE(&builder->members[ends[key_buckets[LOOKAHEAD]]]);
        }
        builder->members[ends[key_buckets[0]]++] = (struct fks_member){table->hashes[i], i};
    }
    return true;
}

/* Level 2: finds a hash function for each bucket, and fills the bucket's slots. Returns false if no
   function is found for some bucket. */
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
        report_progress(builder, "placing", bucket, table->bucket_count);
        table->buckets[bucket] = (struct fks_bucket){0, used};
        if (search.count == 0 && table->form != FKS_EVEN)
            continue;

        const uint32_t size = builder->rules->search(&search, builder->scratch);
        if (size == 0) {
            strengthen_if_hashes_collide(table, search.members, search.count);
            return false;
        }
        /* In the form FKS_BY_LENGTH, the lookup does not compare lengths. So an unused slot must
           repeat a key of the bucket's length. */
        for (uint32_t slot = used; slot < used + size; slot++)
            table->slot_keys[slot] =
                table->form == FKS_BY_LENGTH ? search.members[0].key : FKS_NO_KEY;
        used += size;
        start += search.count;
        table->buckets[bucket + 1].first = used;
        for (uint32_t i = 0; i < search.count; i++)
            table->slot_keys[fks_table_slot(table, bucket, search.members[i].hash)] =
                search.members[i].key;
    }
    table->buckets[table->bucket_count] = (struct fks_bucket){0, used};
    memset(table->slot_keys + used, 0xff, fks_table_spare_slots(table) * sizeof *table->slot_keys);
    table->slot_count = used;
    return true;
}

static void strengthen_both(struct fks_reduction *reduction)
{
    fks_plan_strengthen(reduction, FKS_SHORT);
    fks_plan_strengthen(reduction, FKS_LONG);
}

/* Switches the table to this form, and allocates the arrays that the form needs. Returns false if
   memory runs out. */
static bool take_form(struct builder *builder, enum fks_form form)
{
    struct fks_table *const table = builder->table;
    table->form = form;
    builder->rules = form_rules[form];
    builder->max_slots = builder->rules->choose_bucket_count(table);
    free(builder->ends);
    free(builder->scratch);
    free(table->buckets);
    free(table->slot_keys);
    builder->ends = fks_allocate(table->bucket_count, sizeof *builder->ends);
    builder->scratch = fks_allocate(builder->max_slots / 64 + 1, sizeof *builder->scratch);
    table->buckets = fks_allocate((size_t)table->bucket_count + 1, sizeof *table->buckets);
    table->slot_keys =
        fks_allocate((size_t)builder->max_slots + FKS_MAX_SPARE_SLOTS, sizeof *table->slot_keys);
    if (form == FKS_SQUARE)
        table->addends = fks_allocate((size_t)table->bucket_count + 1, sizeof *table->addends);
    return builder->ends && builder->scratch && table->buckets && table->slot_keys &&
           (form != FKS_SQUARE || table->addends);
}

static bool try_level1(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    const uint32_t number = table->stats.level1_tries + 1;
    struct fks_random random = fks_random_stream(builder->options->seed, number);
    table->stats = (struct fks_stats){.level1_tries = number};
    describe_routes(builder, &random);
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

/* Tries one random level 1 after another. If another form can take over, `last` is false. The
   function then gives up sooner, and does not move to stronger reductions merely because many
   attempts have failed. */
static enum fks_status draw_until_perfect(struct builder *builder, enum fks_form form, bool last)
{
    struct fks_table *const table = builder->table;
    if (!take_form(builder, form))
        return FKS_NO_MEMORY;
    for (uint32_t attempt = 1; attempt <= (last ? MAX_ATTEMPTS : EVEN_ATTEMPTS); attempt++) {
        if (try_level1(builder))
            return FKS_OK;
        /* A repeated key makes every attempt fail. So there is no need to search for one until an
           attempt has failed. */
        const enum fks_status status = attempt == 1 ? refuse_duplicates(&table->keys) : FKS_OK;
        if (status != FKS_OK)
            return status;
        if (last && attempt % ATTEMPTS_PER_REDUCTION == 0)
            strengthen_both(&table->reduction);
    }
    return FKS_OUT_OF_TRIES;
}

/* In this form level 1 is the length, and is not random, so each reduction gets only one attempt.
   After a failure, the table has its planned reduction again. */
static enum fks_status try_by_length(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    const struct fks_reduction planned = table->reduction;
    const bool is_masked = planned.methods[FKS_SHORT] == FKS_MASKED;
    if (is_masked)
        table->reduction.sample_count = planned.samples_within_length;
    else
        table->reduction = (struct fks_reduction){FKS_STRING, .min_len = planned.min_len,
                                                  .max_len = planned.max_len};
    if (!take_form(builder, FKS_BY_LENGTH))
        return FKS_NO_MEMORY;
    const enum fks_method last = is_masked ? FKS_MASKED : FKS_ENDS_AND_MIDDLE;
    for (enum fks_method method = is_masked ? FKS_MASKED : FKS_ENDS; method <= last; method++) {
        table->reduction.methods[FKS_SHORT] = method;
        if (try_level1(builder))
            return FKS_OK;
        table->stats.level1_tries = 0;
    }
    table->reduction = planned;
    return FKS_OUT_OF_TRIES;
}

static enum fks_status draw_in_best_form(struct builder *builder)
{
    const struct fks_table *const table = builder->table;
    if (table->layout != FKS_COMPACT)
        return draw_until_perfect(builder, table->layout == FKS_FLAT ? FKS_EVEN : FKS_SQUARE, true);
    if (table->tune == FKS_TUNE_SIZE)
        return draw_until_perfect(builder, FKS_NARROW, true);
    /* Unused slots cost little in a small table, because a slot there is only the index of a
       key. */
    const bool is_small =
        table->keys.count <= FKS_SMALL_SET && !builder->options->skipped_reductions;
    enum fks_status status = FKS_OUT_OF_TRIES;
    if (is_small && table->filter.kind != FKS_HASH_FILTER && fks_plan_suits_lengths(table))
        status = try_by_length(builder);
    if (is_small && status == FKS_OUT_OF_TRIES)
        status = draw_until_perfect(builder, FKS_EVEN, false);
    return status == FKS_OUT_OF_TRIES ? draw_until_perfect(builder, FKS_TIGHT, true) : status;
}

/* Checks that each key passes the filter, and arrives at the slot that holds it. */
static enum fks_status check_keys(const struct builder *builder, const struct fks_keys *spellings)
{
    uint32_t found = 0;
    for (uint32_t first = 0; first < spellings->count; first += FKS_BATCH) {
        const uint32_t count = fks_batch_size(first, spellings->count);
        struct fks_key keys[FKS_BATCH];
        uint32_t slots[FKS_BATCH];
        report_progress(builder, "checking", first, spellings->count);
        fks_keys_take(spellings, first, count, keys);
        fks_table_locate(builder->table, keys, count, slots);
        for (uint32_t i = 0; i < count; i++)
            found += slots[i] != FKS_NO_SLOT && builder->table->slot_keys[slots[i]] == first + i;
    }
    return found == spellings->count ? FKS_OK : FKS_WRONG_ANSWER;
}

/* A faster check for large tables. It starts from the hash and the bucket that each key already
   has, and goes through the buckets in order, which avoids cache misses. */
static enum fks_status check_members(const struct builder *builder)
{
    const struct fks_table *const table = builder->table;
    uint32_t found = 0;
    for (uint32_t bucket = 0, i = 0; bucket < table->bucket_count; bucket++) {
        report_progress(builder, "checking", bucket, table->bucket_count);
        for (; i < builder->ends[bucket]; i++) {
            const struct fks_member member = builder->members[i];
            found += table->slot_keys[fks_table_slot(table, bucket, member.hash)] == member.key;
        }
    }
    return found == table->keys.count ? FKS_OK : FKS_WRONG_ANSWER;
}

/* If case is ignored, each key is checked with its letters in the opposite case. That also tests
   that the hash ignores case. */
static enum fks_status check_table(const struct builder *builder)
{
    struct fks_keys keys = builder->table->keys;
    if (!keys.ignore_case)
        return keys.count > FKS_SMALL_SET ? check_members(builder) : check_keys(builder, &keys);
    const size_t size = keys.starts[keys.count];
    unsigned char *const text = fks_allocate(size, 1);
    if (!text)
        return FKS_NO_MEMORY;
    for (size_t i = 0; i < size; i++)
        text[i] = (unsigned char)(keys.text[i] ^ phf_case_bits(keys.text[i]));
    keys.text = text;
    const enum fks_status status = check_keys(builder, &keys);
    free(text);
    return status;
}

static enum fks_status construct(struct builder *builder)
{
    struct fks_table *const table = builder->table;
    table->hashes = fks_allocate(table->keys.count, sizeof *table->hashes);
    builder->key_buckets = fks_allocate(table->keys.count, sizeof *builder->key_buckets);
    builder->members = fks_allocate(table->keys.count, sizeof *builder->members);
    if (!table->hashes || !builder->key_buckets || !builder->members ||
        !fks_plan_choose(table, builder->options->for_padded_queries))
        return FKS_NO_MEMORY;
    if (table->tune == FKS_TUNE_MIXED && table->layout == FKS_COMPACT &&
        !fks_miss_filter_choose(&table->filter, &table->keys, &table->reduction))
        return FKS_NO_MEMORY;
    for (unsigned i = 0; i < builder->options->skipped_reductions; i++)
        strengthen_both(&table->reduction);

    const enum fks_status status = draw_in_best_form(builder);
    return status == FKS_OK ? check_table(builder) : status;
}

enum fks_status fks_build(struct fks_table *table, const struct fks_keys *keys,
                          const struct fks_options *options)
{
    /* The classic layout hashes one byte at a time, so the faster code of the other tunings would
       gain little. */
    const enum fks_tune tune = options->layout == FKS_CLASSIC ? FKS_TUNE_SIZE : options->tune;
    *table = (struct fks_table){.keys = *keys, .layout = options->layout, .tune = tune};
    if (keys->count > (options->layout == FKS_FLAT ? FKS_MAX_FLAT_KEYS : FKS_MAX_KEYS))
        return FKS_TOO_MANY_KEYS;
    if (keys->count == 0)
        return FKS_OK;

    struct builder builder = {.table = table, .options = options};
    const enum fks_status status = construct(&builder);
    if (table->reduction.long_count == 0 || keys->count <= FKS_SMALL_SET || tune == FKS_TUNE_SIZE) {
        free(table->hashes);
        table->hashes = NULL;
    }
    free(builder.key_buckets);
    free(builder.members);
    free(builder.ends);
    free(builder.scratch);
    if (status != FKS_OK)
        fks_table_free(table);
    return status;
}
