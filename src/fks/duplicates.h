/* Finds repeated keys, which no hash function can separate. */
#ifndef FKS_DUPLICATES_H
#define FKS_DUPLICATES_H

#include "fks/keys.h"

/* Returns, for each key, the index of the first key equal to it: its own, unless it is a
   duplicate. The caller frees the array. NULL when memory runs out. */
uint32_t *fks_find_originals(const struct fks_keys *keys);

#endif
