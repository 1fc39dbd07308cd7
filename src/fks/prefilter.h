/* A small bit set in front of a string table. It turns most misses away after a few cycles, so a
   caller that branches on the answer learns it before a full lookup could finish. */
#ifndef FKS_PREFILTER_H
#define FKS_PREFILTER_H

#include "fks/keys.h"

enum { FKS_MAX_FILTER_ROWS = 1024 };

struct fks_prefilter {
    uint32_t row_count; /* a power of two, or 0 for no filter */
    uint32_t case_bit;  /* set in each byte before it picks a row */
    uint32_t rows[FKS_MAX_FILTER_ROWS];
};

/* Leaves `row_count` 0 where a filter would let too many misses through to pay for its branch. */
void fks_prefilter_build(struct fks_prefilter *filter, const struct fks_keys *keys);

/* False only if `key` is not in the set. */
bool fks_prefilter_admits(const struct fks_prefilter *filter, struct fks_key key);

#endif
