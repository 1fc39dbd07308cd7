/* Finds repeated keys, which no hash function can separate. */
#ifndef FKS_DUPLICATES_H
#define FKS_DUPLICATES_H

#include "fks/keys.h"

/* If any key is repeated, sets `*originals` to a new array that has, for each key, the index of the
   first key equal to it, and otherwise to NULL. Returns false when memory runs out. */
bool fks_find_originals(const struct fks_keys *keys, uint32_t **originals);

#endif
