/* Finds repeated keys, which no hash function can separate. */
#ifndef FKS_DUPLICATES_H
#define FKS_DUPLICATES_H

#include "fks/keys.h"

/* If no key is repeated, sets `*originals` to NULL. Otherwise sets it to a new array that gives,
   for each key, the index of the first key that equals it. Returns false if memory runs out. */
bool fks_find_originals(const struct fks_keys *keys, uint32_t **originals);

#endif
