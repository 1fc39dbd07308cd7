/* Chooses the cheapest reduction that separates a key set. The choice depends on the keys alone,
   never on a timing, so it is the same on every machine. */
#ifndef FKS_PLAN_H
#define FKS_PLAN_H

#include "fks/table.h"

/* Fills in all of the table's reduction but its random parameters, from its folded keys, layout and
   tuning. Returns false when memory runs out. */
bool fks_plan_choose(struct fks_table *table);

/* Moves one class of keys to its next stronger method, if there is one. */
void fks_plan_strengthen(struct fks_reduction *reduction, bool long_keys);

#endif
