/* What --stats prints. */
#ifndef CLI_STATS_H
#define CLI_STATS_H

#include "fks/table.h"

/* To standard error, as "name: value" lines. `bytes` is the size of the emitted arrays. */
void stats_print(const struct fks_table *table, uint64_t bytes);

#endif
