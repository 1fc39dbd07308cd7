/* The FKS construction. Deterministic from the seed, in expected linear time. */
#ifndef FKS_BUILD_H
#define FKS_BUILD_H

#include "fks/table.h"

#define FKS_MAX_FLAT_KEYS 2048

enum fks_status {
    FKS_OK,
    FKS_NO_MEMORY,
    FKS_DUPLICATE_KEY, /* fks_find_originals() says which */
    FKS_TOO_MANY_KEYS, /* for the layout */
    FKS_OUT_OF_TRIES,  /* every draw failed, against overwhelming odds */
    FKS_WRONG_ANSWER,  /* the finished table failed its check: a fault in the core */
};

struct fks_options {
    enum fks_layout layout;
    enum fks_tune tune;
    uint64_t seed;
    /* Starts this many steps along the chain of ever stronger reductions, and without the
       even form if it has a fallback. Tests use it to reach what ordinary key sets never need. */
    unsigned skipped_reductions;
    /* If set, called now and then with the part of a stage that is done. */
    void (*progress)(const char *stage, uint64_t done, uint64_t total);
};

/* Builds a table and looks every key up in it. The arrays behind `keys` must outlive it. On
   failure there is nothing to free. */
enum fks_status fks_build(struct fks_table *table, const struct fks_keys *keys,
                          const struct fks_options *options);

#endif
