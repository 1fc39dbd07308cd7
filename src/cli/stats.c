#include "cli/stats.h"

#include <inttypes.h>

#include "emit/emitter.h"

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

void stats_print(const struct request *request, const struct fks_table *table)
{
    const struct fks_stats *const stats = &table->stats;
    fprintf(stderr, "keys: %" PRIu32 "\n", table->keys.count);
    fprintf(stderr, "layout: %s\n", layout_names[table->layout]);
    print_reduction(&table->reduction);
    fprintf(stderr, "filter bits: %" PRIu32 "\n",
            32 * (table->filter.row_count + fks_bloom_row_count(&table->sieve)));
    fprintf(stderr, "buckets: %" PRIu32 "\n", table->bucket_count);
    fprintf(stderr, "slots: %" PRIu32 "\n", table->slot_count);
    fprintf(stderr, "bytes: %" PRIu64 "\n", emitter_table_bytes(request, table));
    fprintf(stderr, "level-1 tries: %" PRIu32 "\n", stats->level1_tries);
    fprintf(stderr, "level-2 tries: %" PRIu64 "\n", stats->level2_tries);
    fprintf(stderr, "bucket-size histogram:\n");
    for (int size = 0; size < FKS_HISTOGRAM_SIZE; size++)
        if (stats->histogram[size] > 0)
            fprintf(stderr, "  %2d%s: %" PRIu32 "\n", size,
                    size + 1 == FKS_HISTOGRAM_SIZE ? "+" : "", stats->histogram[size]);
}
