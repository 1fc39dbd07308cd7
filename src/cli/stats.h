/* --stats. */
#ifndef CLI_STATS_H
#define CLI_STATS_H

#include "input/input.h"

/* To standard error, as "name: value" lines. */
void stats_print(const struct input *input, const struct fks_table *table);

#endif
