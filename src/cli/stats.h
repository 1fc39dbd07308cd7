/* What --stats prints. */
#ifndef CLI_STATS_H
#define CLI_STATS_H

#include "request/settings.h"

/* Prints "name: value" lines on standard error. `bytes` is the size of the generated arrays. */
void stats_print(const struct fks_table *table, const struct settings *settings, uint64_t bytes);

#endif
