/* Chooses the cheapest reduction that separates a key set. The choice depends on the keys alone,
   never on a timing, so it is the same on every machine. */
#ifndef FKS_PLAN_H
#define FKS_PLAN_H

#include "fks/reduction.h"

/* Fills in all but the random parameters. Returns false when memory runs out. */
bool fks_plan_choose(struct fks_reduction *reduction, const struct fks_keys *keys,
                     bool below_prime);

/* Moves one class of keys to its next stronger method. The chain ends at FKS_POLYNOMIAL. */
void fks_plan_strengthen(struct fks_reduction *reduction, bool long_keys);

#endif
