/* Chooses the first reduction to try, and the next one if that fails. The choice depends only on
   the keys, never on a timing, so it is the same on every machine. */
#ifndef FKS_PLAN_H
#define FKS_PLAN_H

#include "fks/table.h"

/* Fills in the table's reduction from its keys, layout and tuning. Returns false when memory runs
   out. */
bool fks_plan_choose(struct fks_table *table, bool for_padded_queries);

/* Whether the keys suit the form FKS_BY_LENGTH. They do not if they all have one length, because
   the even form is then faster. */
bool fks_plan_suits_lengths(const struct fks_table *table);

/* Moves one class of keys to its next stronger method, if there is one. */
void fks_plan_strengthen(struct fks_reduction *reduction, enum fks_class class);

#endif
