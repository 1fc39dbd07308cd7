/* --stats. */
#ifndef CLI_STATS_H
#define CLI_STATS_H

#include "request/request.h"

/* To standard error, as "name: value" lines. */
void stats_print(const struct request *request, const struct fks_table *table);

#endif
