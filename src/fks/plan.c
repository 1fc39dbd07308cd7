#include "fks/plan.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* With more long keys than this, every byte is hashed. A few sampled words are unlikely to
       separate so many keys, and cache misses would outweigh the time saved. */
    MAX_SAMPLED_KEYS = 8192,
    SEEN_SIZE = 4 * MAX_SAMPLED_KEYS,
    /* If no key is longer than this, a loop over a key always runs as often as the longest key
       needs. The extra turns cost less than mispredicting the end of the loop. */
    MAX_FIXED_SPAN = 96,
    /* Samples are tried up to this many bytes from either end of a key. */
    MAX_SAMPLE_OFFSET = 128,
    SAMPLE_STEP = 4,
    /* Up to this many keys usually have different 16-bit hashes, and a slot's number fits in a
       byte. */
    MAX_MIX16_KEYS = 224,
};

_Static_assert((MAX_SAMPLED_KEYS & (MAX_SAMPLED_KEYS - 1)) == 0,
               "count_distinct() rounds its size up to a power of two, which must fit in `seen`");
_Static_assert(MAX_MIX16_KEYS <= UINT8_MAX, "a 16-bit hash chooses among at most 255 slots");
_Static_assert(FKS_ADDED + 1 == FKS_SPLIT && FKS_SAMPLED + 1 == FKS_BLOCKS &&
                   FKS_MIX16 + 1 == FKS_MIX32 && FKS_MIX32 + 1 == FKS_MIX32_TWICE,
               "fks_plan_strengthen() counts from a method to the next stronger one");

/* The keys of one class, and room for testing which samples tell them apart. */
struct trial {
    enum fks_class key_class;
    bool ignore_case;
    bool knows_length; /* keys of different lengths count as different, whatever their hashes */
    uint32_t count;
    struct fks_key keys[MAX_SAMPLED_KEYS];
    uint64_t seen[SEEN_SIZE];
    struct fks_values values;
};

static bool is_new(uint64_t *seen, size_t size, uint64_t number)
{
    const uint64_t hash = fks_scramble(number) | 1;
    size_t at = (size_t)(hash >> 32) & (size - 1);
    while (seen[at] != 0 && seen[at] != hash)
        at = (at + 1) & (size - 1);
    const bool was_free = seen[at] == 0;
    seen[at] = hash;
    return was_free;
}

static uint32_t count_distinct(struct trial *trial, const struct fks_reduction *reduction)
{
    size_t size = 4;
    while (size < 4 * (size_t)trial->count)
        size *= 2;
    memset(trial->seen, 0, size * sizeof *trial->seen);

    struct fks_formula formula = {.ignore_case = trial->ignore_case};
    struct fks_random random = fks_random_stream(0, UINT64_MAX);
    const fks_term number =
        fks_reduction_describe(reduction, trial->key_class, &formula, &random).number;
    uint32_t distinct = 0;
    for (uint32_t first = 0; first < trial->count; first += FKS_BATCH) {
        const uint32_t count = fks_batch_size(first, trial->count);
        fks_evaluate(&formula, trial->keys + first, count, &trial->values);
        for (uint32_t i = 0; i < count; i++)
            distinct +=
                is_new(trial->seen, size,
                       trial->values.of[number][i] +
                           (trial->knows_length ? fks_scramble(trial->keys[first + i].len) : 0));
    }
    return distinct;
}

/* Lists the samples to choose from, with the cheapest first, and returns their number. For a long
   key the sample nearest to an end is cheapest, because it is most likely to lie inside every key.
 */
static size_t list_samples(const struct fks_reduction *reduction, int *samples)
{
    size_t count = 0;
    if (reduction->methods[FKS_SHORT] == FKS_MASKED) {
        for (int offset = 0; offset < (int)reduction->max_len; offset += 8)
            samples[count++] = offset;
        samples[count++] = FKS_THE_LENGTH;
        samples[count++] = FKS_LAST_WORD;
        return count;
    }
    for (int distance = 0; distance <= MAX_SAMPLE_OFFSET && distance < (int)reduction->max_len - 8;
         distance += SAMPLE_STEP) {
        samples[count++] = distance;
        samples[count++] = -1 - distance;
    }
    return count;
}

/* Adds the sample that tells the most keys apart, and returns how many different keys the samples
   now see. */
static uint32_t add_best_sample(struct trial *trial, struct fks_reduction *reduction)
{
    int samples[2 * (MAX_SAMPLE_OFFSET / SAMPLE_STEP + 1)];
    const size_t count = list_samples(reduction, samples);
    int *const sample = &reduction->samples[reduction->sample_count++];
    int best_sample = 0;
    uint32_t best = 0;
    for (size_t i = 0; i < count && best < trial->count; i++) {
        *sample = samples[i];
        const uint32_t distinct = count_distinct(trial, reduction);
        if (distinct > best) {
            best = distinct;
            best_sample = *sample;
        }
    }
    *sample = best_sample;
    return best;
}

/* Adds samples until they tell the keys of the class apart. Returns false if `most` do not. */
static bool choose_samples(struct trial *trial, struct fks_reduction *reduction,
                           const struct fks_keys *keys, enum fks_class key_class, unsigned most)
{
    trial->key_class = key_class;
    trial->ignore_case = keys->ignore_case;
    trial->count = 0;
    for (uint32_t i = 0; i < keys->count; i++) {
        if (fks_class_of(reduction, fks_key_at(keys, i).len) != key_class)
            continue;
        assert(trial->count < MAX_SAMPLED_KEYS);
        trial->keys[trial->count++] = fks_key_at(keys, i);
    }
    if (reduction->sample_count > 0 && count_distinct(trial, reduction) == trial->count)
        return true;
    while (reduction->sample_count < most)
        if (add_best_sample(trial, reduction) == trial->count)
            return true;
    return false;
}

/* Tries the reduction FKS_MASKED, and leaves `reduction` alone if it returns false. Three kinds of
   table would gain nothing from FKS_MASKED: one whose keys are longer than the padding, a large
   one, which mostly waits for memory, and one whose keys all have one length and already fit in a
   word. */
static bool choose_masked(struct trial *trial, struct fks_reduction *reduction,
                          const struct fks_keys *keys)
{
    struct fks_reduction masked = *reduction;
    masked.methods[FKS_SHORT] = FKS_MASKED;
    masked.long_count = 0;
    masked.width = masked.max_len <= 8 ? 8 : masked.span;
    if (masked.max_len > FKS_QUERY_PADDING || keys->count > FKS_SMALL_SET ||
        (fks_has_one_length(&masked) && masked.max_len <= 8))
        return false;
    trial->knows_length = true;
    choose_samples(trial, &masked, keys, FKS_SHORT, FKS_MAX_MASKED_SAMPLES);
    masked.samples_within_length = masked.sample_count;
    trial->knows_length = false;
    if (!choose_samples(trial, &masked, keys, FKS_SHORT, FKS_MAX_MASKED_SAMPLES))
        return false;
    *reduction = masked;
    return true;
}

static void measure_lengths(struct fks_reduction *reduction, const struct fks_keys *keys)
{
    for (uint32_t i = 0; i < keys->count; i++) {
        const uint32_t len = (uint32_t)fks_key_at(keys, i).len;
        if (len == 0)
            reduction->has_empty_key = true;
        else if (reduction->min_len == 0 || len < reduction->min_len)
            reduction->min_len = len;
        if (len > reduction->max_len)
            reduction->max_len = len;
        reduction->long_count += len > FKS_MAX_SHORT_LEN;
    }
    /* A set that has only the empty key is planned as if it had a key of one byte. That saves a
       special case later. */
    if (reduction->max_len == 0)
        reduction->min_len = reduction->max_len = 1;
    if (reduction->max_len <= MAX_FIXED_SPAN)
        reduction->span = (reduction->max_len + 15) / 16 * 16;
}

/* In a large table, a row holds only the padded text and no separate length, so that more rows fit
   in the cache. */
static struct fks_padding padding_for(const struct fks_reduction *reduction, uint32_t key_count)
{
    const bool is_tagged =
        key_count > FKS_SMALL_SET && (reduction->long_count > 0 || !fks_has_one_length(reduction));
    const uint32_t size = reduction->max_len + is_tagged;
    return (struct fks_padding){size <= 4 ? 4 : size <= 8 ? 8 : 16, is_tagged};
}

static enum fks_method small_code_method(const struct fks_table *table)
{
    if (table->layout == FKS_CLASSIC)
        return table->keys.type == FKS_STRING ? FKS_POLYNOMIAL : FKS_INTEGER;
    if (table->keys.count > FKS_SMALL_SET)
        return FKS_MIX32_TWICE;
    return table->keys.count <= MAX_MIX16_KEYS && table->layout != FKS_FLAT ? FKS_MIX16 : FKS_MIX32;
}

/* Chooses the methods that read nothing outside a query. */
static void choose_exact(struct trial *trial, struct fks_reduction *reduction,
                         const struct fks_keys *keys)
{
    reduction->padding = padding_for(reduction, keys->count);
    if (reduction->min_len <= FKS_MAX_SHORT_LEN)
        reduction->methods[FKS_SHORT] = keys->count <= FKS_MAX_CACHED_KEYS ? FKS_ADDED : FKS_SPLIT;
    if (reduction->long_count == 0)
        return;
    reduction->methods[FKS_LONG] = FKS_SAMPLED;
    trial->knows_length = false;
    if (reduction->long_count > MAX_SAMPLED_KEYS ||
        !choose_samples(trial, reduction, keys, FKS_LONG, FKS_MAX_SAMPLES))
        reduction->methods[FKS_LONG] = FKS_BLOCKS;
}

bool fks_plan_choose(struct fks_table *table, bool for_padded_queries)
{
    struct fks_reduction *const reduction = &table->reduction;
    const struct fks_keys *const keys = &table->keys;
    *reduction = (struct fks_reduction){keys->type, .below_prime = table->layout == FKS_CLASSIC};
    if (keys->type == FKS_STRING)
        measure_lengths(reduction, keys);
    if (table->tune == FKS_TUNE_SIZE || keys->type != FKS_STRING) {
        reduction->methods[FKS_SHORT] =
            table->tune == FKS_TUNE_SIZE ? small_code_method(table) : FKS_INTEGER;
        return true;
    }

    struct trial *const trial = malloc(sizeof *trial);
    if (trial && !(for_padded_queries && choose_masked(trial, reduction, keys)))
        choose_exact(trial, reduction, keys);
    const bool had_memory = trial != NULL;
    free(trial);
    return had_memory;
}

/* A padded query of a length that no key has is masked to all zeros, and must then match no key.
   The empty key counts too, because of its NUL. */
static bool has_key_that_starts_with_zero(const struct fks_keys *keys)
{
    for (uint32_t i = 0; i < keys->count; i++)
        if (keys->text[keys->starts[i]] == 0)
            return true;
    return false;
}

bool fks_plan_suits_lengths(const struct fks_table *table)
{
    const struct fks_reduction *const reduction = &table->reduction;
    if (reduction->methods[FKS_SHORT] == FKS_MASKED)
        return !has_key_that_starts_with_zero(&table->keys);
    return table->keys.type == FKS_STRING && !table->keys.ignore_case &&
           table->keys.count <= FKS_MAX_KEYS_OF_ONE_LENGTH * FKS_BY_LENGTH_MAX_LEN &&
           !reduction->has_empty_key && reduction->min_len >= 2 &&
           reduction->min_len < reduction->max_len && reduction->max_len <= FKS_BY_LENGTH_MAX_LEN;
}

void fks_plan_strengthen(struct fks_reduction *reduction, enum fks_class class)
{
    enum fks_method *const method = &reduction->methods[class];
    if (*method == FKS_SPLIT || *method == FKS_BLOCKS)
        *method = FKS_POLYNOMIAL;
    else if (*method == FKS_ADDED || *method == FKS_SAMPLED || *method == FKS_MIX16 ||
             *method == FKS_MIX32)
        (*method)++;
}
