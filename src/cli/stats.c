#include "cli/stats.h"

#include <inttypes.h>
#include <stdio.h>

#include "request/settings.h"

enum { LONGEST_BAR = 50 };

static void print_reduction(const struct fks_reduction *reduction)
{
    const char *const short_name = fks_method_name(reduction->short_method);
    const char *const long_name = fks_method_name(reduction->long_method);
    if (reduction->short_method != FKS_UNUSED && reduction->long_method != FKS_UNUSED)
        fprintf(stderr, "reduction: %s up to %d bytes, then %s\n", short_name, FKS_MAX_SHORT_LEN,
                long_name);
    else
        fprintf(stderr, "reduction: %s\n",
                reduction->long_method == FKS_UNUSED ? short_name : long_name);
}

static void print_short_loads(const struct fks_loads *loads)
{
    static const char *const places[] = {
        [FKS_START] = "at the start",          [FKS_END] = "at the end",
        [FKS_THIRD] = "a third of the way in", [FKS_MIDDLE] = "in the middle",
        [FKS_NEAR_START] = "near the start",   [FKS_NEAR_END] = "near the end",
    };
    fprintf(stderr, "  of a query of up to %d bytes:", FKS_MAX_SHORT_LEN);
    for (unsigned i = 0; i < loads->count; i++)
        fprintf(stderr, "%s %u byte%s %s", i > 0 ? "," : "", loads->list[i].width,
                loads->list[i].width > 1 ? "s" : "", places[loads->list[i].anchor]);
    fprintf(stderr, "\n");
}

static void print_long_loads(const struct fks_reduction *reduction)
{
    fprintf(stderr, "  of a longer query: ");
    if (reduction->long_method == FKS_WORDS && reduction->word_count > 0)
        fprintf(stderr, "%u chosen word%s of 8 bytes to hash, then ", reduction->word_count,
                reduction->word_count > 1 ? "s" : "");
    fprintf(stderr, "all of it, 16 bytes at a time\n");
}

static void print_loads(const struct fks_table *table)
{
    static const char *const filters[] = {
        [FKS_BYTE_FILTER] = "three bytes of the query and a word of the filter",
        [FKS_LONG_HASH_FILTER] = "for a long query, a word of the filter",
        [FKS_HASH_FILTER] = "a word of the filter",
    };
    const struct fks_reduction *const reduction = &table->reduction;
    const bool strings = table->keys.type == FKS_STRING;
    fprintf(stderr, "a lookup loads:\n");
    if (table->filter.kind != FKS_NO_FILTER)
        fprintf(stderr, "  %s, where most misses end\n", filters[table->filter.kind]);
    if (strings && (table->tune == FKS_TUNE_SIZE || reduction->short_method == FKS_POLYNOMIAL ||
                    reduction->long_method == FKS_POLYNOMIAL)) {
        fprintf(stderr, "  the query, a byte at a time\n");
    } else if (strings) {
        if (reduction->short_method != FKS_UNUSED)
            print_short_loads(&reduction->loads);
        if (reduction->long_method != FKS_UNUSED)
            print_long_loads(reduction);
    }
    fprintf(stderr, "  one bucket, one slot, and one key to compare with\n");
}

static void print_histogram(const uint32_t *histogram)
{
    uint64_t most = 1;
    int largest = 0;
    for (int size = 0; size < FKS_HISTOGRAM_SIZE; size++) {
        most = histogram[size] > most ? histogram[size] : most;
        largest = histogram[size] > 0 ? size : largest;
    }
    const int width = snprintf(NULL, 0, "%" PRIu64, most);
    fprintf(stderr, "bucket-size histogram:\n");
    for (int size = 0; size <= largest; size++) {
        if (histogram[size] == 0)
            continue;
        fprintf(stderr, "  %2d%s: %-*" PRIu32 " ", size, size + 1 == FKS_HISTOGRAM_SIZE ? "+" : "",
                width, histogram[size]);
        for (uint64_t drawn = 0; drawn * most < (uint64_t)histogram[size] * LONGEST_BAR; drawn++)
            fputc('#', stderr);
        fputc('\n', stderr);
    }
}

void stats_print(const struct fks_table *table, uint64_t bytes)
{
    const struct fks_stats *const stats = &table->stats;
    fprintf(stderr, "keys: %" PRIu32 "\n", table->keys.count);
    fprintf(stderr, "layout: %s\n", layout_names[table->layout]);
    fprintf(stderr, "tune: %s\n", tune_names[table->tune]);
    print_reduction(&table->reduction);
    fprintf(stderr, "filter bits: %" PRIu32 "\n", 64 * table->filter.row_count);
    fprintf(stderr, "buckets: %" PRIu32 "\n", table->bucket_count);
    fprintf(stderr, "slots: %" PRIu32 "\n", table->slot_count);
    fprintf(stderr, "bytes: %" PRIu64 "\n", bytes);
    fprintf(stderr, "level-1 tries: %" PRIu32 "\n", stats->level1_tries);
    fprintf(stderr, "level-2 tries: %" PRIu64 "\n", stats->level2_tries);
    if (table->keys.count > 0)
        print_loads(table);
    print_histogram(stats->histogram);
}
