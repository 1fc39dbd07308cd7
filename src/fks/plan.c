#include "fks/plan.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* Past this many keys a class is hashed whole: sampling is unlikely to separate them, and
       cache misses outweigh what it would save. */
    MAX_SAMPLED_KEYS = 8192,
    SEEN_SIZE = 4 * MAX_SAMPLED_KEYS,
    /* Up to this length, a loop that always makes the longest key's number of turns costs less
       than the mispredicted exit of one that stops with the key. */
    MAX_STEADY_SPAN = 96,
    /* Words are tried this far from either end of a key. */
    MAX_WORD_OFFSET = 128,
    WORD_STEP = 4,
    /* This many keys usually have different 16-bit hashes, and slots that a byte can number. */
    MAX_MIX16_KEYS = 224,
};

/* The keys of one class, for trying reductions on. */
struct trial {
    uint32_t count;
    struct fks_key keys[MAX_SAMPLED_KEYS];
    uint64_t seen[SEEN_SIZE];
};

static void gather(struct trial *trial, const struct fks_keys *keys, size_t shortest,
                   size_t longest)
{
    trial->count = 0;
    for (uint32_t i = 0; i < keys->count && trial->count <= MAX_SAMPLED_KEYS; i++) {
        const struct fks_key key = fks_key_at(keys, i);
        if (key.len < shortest || key.len > longest)
            continue;
        if (trial->count < MAX_SAMPLED_KEYS)
            trial->keys[trial->count] = key;
        trial->count++;
    }
}

static uint32_t count_distinct(struct trial *trial, const struct fks_reduction *reduction)
{
    size_t size = 4;
    while (size < 4 * (size_t)trial->count)
        size *= 2;
    memset(trial->seen, 0, size * sizeof *trial->seen);

    uint32_t distinct = 0;
    for (uint32_t i = 0; i < trial->count; i++) {
        const uint64_t hash = fks_scramble(fks_reduce(reduction, trial->keys[i])) | 1;
        size_t at = (size_t)(hash >> 32) & (size - 1);
        while (trial->seen[at] != 0 && trial->seen[at] != hash)
            at = (at + 1) & (size - 1);
        distinct += trial->seen[at] == 0;
        trial->seen[at] = hash;
    }
    return distinct;
}

/* Adds the word that tells the most keys apart, and returns how many that makes. Among equals the
   word nearest an end wins, as it needs the least clamping. */
static uint32_t add_best_word(struct trial *trial, struct fks_reduction *reduction)
{
    int *const offset = &reduction->word_offsets[reduction->word_count++];
    int best_offset = 0;
    uint32_t best = 0;
    for (int distance = 0; distance <= MAX_WORD_OFFSET && distance < (int)reduction->max_len - 8;
         distance += WORD_STEP) {
        for (int from_end = 0; from_end <= 1 && best < trial->count; from_end++) {
            *offset = from_end ? -1 - distance : distance;
            const uint32_t distinct = count_distinct(trial, reduction);
            if (distinct > best) {
                best = distinct;
                best_offset = *offset;
            }
        }
    }
    *offset = best_offset;
    return best;
}

static void choose_short(struct trial *trial, struct fks_reduction *reduction)
{
    if (reduction->short_method == FKS_UNUSED)
        return;
    if (trial->count > MAX_SAMPLED_KEYS)
        reduction->short_method = FKS_WHOLE;
    while (trial->count <= MAX_SAMPLED_KEYS && reduction->short_method != FKS_SPLIT &&
           count_distinct(trial, reduction) < trial->count)
        fks_plan_strengthen(reduction, false);
}

static void choose_long(struct trial *trial, struct fks_reduction *reduction)
{
    if (trial->count == 0)
        return;
    while (trial->count <= MAX_SAMPLED_KEYS && reduction->word_count < FKS_MAX_WORDS)
        if (add_best_word(trial, reduction) == trial->count)
            return;
    fks_plan_strengthen(reduction, true);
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
    /* A set of only the empty key is planned as a short one, and needs no special case later. */
    if (reduction->max_len == 0)
        reduction->min_len = reduction->max_len = 1;
    if (reduction->max_len <= MAX_STEADY_SPAN)
        reduction->span = (reduction->max_len + 15) / 16 * 16;
}

static void use_methods(struct fks_reduction *reduction, enum fks_method short_method,
                        enum fks_method long_method)
{
    if (reduction->min_len <= FKS_MAX_SHORT_LEN)
        reduction->short_method = short_method;
    if (reduction->max_len > FKS_MAX_SHORT_LEN)
        reduction->long_method = long_method;
}

static enum fks_method mixing_method(const struct fks_table *table)
{
    if (table->keys.count > FKS_SMALL_SET)
        return FKS_MIX32_TWICE;
    return table->keys.count <= MAX_MIX16_KEYS && table->layout != FKS_FLAT ? FKS_MIX16 : FKS_MIX32;
}

static bool choose_methods(struct fks_reduction *reduction, const struct fks_keys *keys)
{
    struct trial *const trial = malloc(sizeof *trial);
    if (!trial)
        return false;
    struct fks_random random = fks_random_stream(0, UINT64_MAX);
    fks_reduction_draw(reduction, &random);
    use_methods(reduction, FKS_SAMPLE, FKS_WORDS);
    gather(trial, keys, 1, FKS_MAX_SHORT_LEN);
    choose_short(trial, reduction);
    gather(trial, keys, FKS_MAX_SHORT_LEN + 1, SIZE_MAX);
    choose_long(trial, reduction);
    free(trial);
    return true;
}

bool fks_plan_choose(struct fks_table *table)
{
    struct fks_reduction *const reduction = &table->reduction;
    const struct fks_keys *const keys = &table->folded;
    const bool classic = table->layout == FKS_CLASSIC;
    *reduction = (struct fks_reduction){.type = keys->type, .below_prime = classic};
    if (keys->type == FKS_STRING)
        measure_lengths(reduction, keys);
    if (table->tune == FKS_TUNE_SIZE && !classic) {
        reduction->short_method = mixing_method(table);
        return true;
    }
    if (keys->type != FKS_STRING) {
        reduction->short_method = FKS_INTEGER;
        return true;
    }

    /* With the length in them, words of zeros match no query, and can stand for the empty key and
     * the long ones. */
    const bool has_long = reduction->long_count > 0;
    if (reduction->min_len <= FKS_MAX_SHORT_LEN)
        reduction->loads =
            fks_loads_plan(reduction->min_len, has_long ? FKS_MAX_SHORT_LEN : reduction->max_len,
                           has_long || reduction->has_empty_key);
    if (!classic)
        return choose_methods(reduction, keys);
    use_methods(reduction, FKS_POLYNOMIAL, FKS_POLYNOMIAL);
    return true;
}

void fks_plan_strengthen(struct fks_reduction *reduction, bool long_keys)
{
    enum fks_method *const method = long_keys && !fks_reduction_mixes(reduction)
                                        ? &reduction->long_method
                                        : &reduction->short_method;
    if (*method == FKS_SPLIT || *method == FKS_BLOCKS)
        use_methods(reduction, FKS_POLYNOMIAL, FKS_POLYNOMIAL);
    else if (*method == FKS_SAMPLE || *method == FKS_WHOLE || *method == FKS_WORDS ||
             *method == FKS_MIX16 || *method == FKS_MIX32)
        (*method)++;
}
