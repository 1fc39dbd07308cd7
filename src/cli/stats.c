#include "cli/stats.h"

#include <inttypes.h>
#include <stdio.h>

enum { LONGEST_BAR = 50 };

static void print_reduction(const struct fks_reduction *reduction)
{
    const enum fks_method *const methods = reduction->methods;
    if (methods[FKS_SHORT] != FKS_UNUSED && methods[FKS_LONG] != FKS_UNUSED)
        fprintf(stderr, "reduction: %s up to %d bytes, then %s\n",
                fks_method_name(methods[FKS_SHORT]), FKS_MAX_SHORT_LEN,
                fks_method_name(methods[FKS_LONG]));
    else
        fprintf(stderr, "reduction: %s\n",
                fks_method_name(methods[methods[FKS_LONG] == FKS_UNUSED ? FKS_SHORT : FKS_LONG]));
}

static void print_string_loads(const struct fks_reduction *reduction)
{
    const enum fks_method *const methods = reduction->methods;
    if (methods[FKS_SHORT] == FKS_MASKED) {
        fprintf(stderr,
                "  of a padded query: %u chosen word%s to hash, then %" PRIu32
                " bytes to compare\n",
                reduction->sample_count, reduction->sample_count > 1 ? "s" : "", reduction->width);
        return;
    }
    if (reduction->padding.size == 0 || methods[FKS_SHORT] == FKS_POLYNOMIAL ||
        methods[FKS_LONG] == FKS_POLYNOMIAL) {
        fprintf(stderr, "  the query, a byte at a time\n");
        return;
    }
    if (methods[FKS_SHORT] != FKS_UNUSED)
        fprintf(stderr, "  of a query of up to %d bytes: all of it, padded to %u\n",
                FKS_MAX_SHORT_LEN, reduction->padding.size);
    if (methods[FKS_LONG] == FKS_UNUSED)
        return;
    fprintf(stderr, "  of a longer query: ");
    if (methods[FKS_LONG] == FKS_SAMPLED)
        fprintf(stderr, "%u chosen word%s of 8 bytes to hash, then ", reduction->sample_count,
                reduction->sample_count > 1 ? "s" : "");
    fprintf(stderr, "all of it, 16 bytes at a time\n");
}

static void print_loads(const struct fks_table *table)
{
    static const char *const filters[] = {
        [FKS_BYTE_FILTER] = "a few bytes of the query and a word of the filter",
        [FKS_HASH_FILTER] = "a word of the filter",
    };
    fprintf(stderr, "a lookup loads:\n");
    if (table->filter.kind != FKS_NO_FILTER)
        fprintf(stderr, "  %s, where most misses end\n", filters[table->filter.kind]);
    if (table->form == FKS_BY_LENGTH)
        fprintf(stderr, "  the query, 2 or 4 bytes at a time\n");
    else if (table->keys.type == FKS_STRING)
        print_string_loads(&table->reduction);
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

void stats_print(const struct fks_table *table, const struct settings *settings, uint64_t bytes)
{
    const struct fks_stats *const stats = &table->stats;
    fprintf(stderr, "keys: %" PRIu32 "\n", table->keys.count);
    fprintf(stderr, "layout: %s\n", layout_names[table->layout]);
    fprintf(stderr, "tune: %s\n", tune_names[table->tune]);
    print_reduction(&table->reduction);
    if (settings->padded)
        fprintf(stderr, "padded lookup: %s\n",
                table->reduction.width > 0 ? "whole blocks" : "the ordinary lookup");
    fprintf(stderr, "filter bits: %" PRIu32 "\n", 64 * fks_miss_filter_row_count(&table->filter));
    const bool is_by_length = table->keys.count > 0 && table->form == FKS_BY_LENGTH;
    fprintf(stderr, "level 1: %s\n", is_by_length ? "the length" : "drawn");
    fprintf(stderr, "buckets: %" PRIu32 "\n", table->bucket_count);
    fprintf(stderr, "slots: %" PRIu32 "\n", table->slot_count);
    fprintf(stderr, "bytes: %" PRIu64 "\n", bytes);
    fprintf(stderr, "level-1 tries: %" PRIu32 "\n", stats->level1_tries);
    fprintf(stderr, "level-2 tries: %" PRIu64 "\n", stats->level2_tries);
    if (table->keys.count > 0)
        print_loads(table);
    print_histogram(stats->histogram);
}
