/* What --stats prints. */
#ifndef CLI_STATS_H
#define CLI_STATS_H

#include "fks/table.h"

/* Prints "name: value" lines on standard error. `bytes` is the size of the generated arrays. */
void stats_print(const struct fks_table *table, uint64_t bytes);

#endif
