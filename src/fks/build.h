/* Builds a perfect-hash table by the FKS construction. The same keys and seed always give the same
   table, and the expected time is linear in the number of keys. */
#ifndef FKS_BUILD_H
#define FKS_BUILD_H

#include "fks/table.h"

#define FKS_MAX_FLAT_KEYS 2048
_Static_assert(FKS_MAX_FLAT_KEYS <= FKS_SMALL_SET, "the flat layout needs listed arrays");

enum fks_status {
    FKS_OK,
    FKS_NO_MEMORY,
    FKS_DUPLICATE_KEY, /* fks_find_originals() says which key */
    FKS_TOO_MANY_KEYS, /* the layout has a lower limit */
    FKS_OUT_OF_TRIES,  /* every random hash function failed, which is very unlikely */
    FKS_WRONG_ANSWER,  /* the finished table failed its check, which is a bug */
};

struct fks_options {
    enum fks_layout layout;
    enum fks_tune tune;
    uint64_t seed;
    /* Try the reduction FKS_MASKED first. The tuning must be for hits, which has no filter. */
    bool for_padded_queries;
    /* For tests, to reach code that ordinary keys never need. The build skips this many of the
       weakest reductions. If this is not 0, the compact layout also goes straight to the tight
       form. */
    unsigned skipped_reductions;
    /* If this is set, it is called now and then to report how much of a stage is done. */
    void (*progress)(const char *stage, uint64_t done, uint64_t total);
};

/* Builds a table, and then looks up every key in it as a check. The arrays that `keys` points to
   must outlive the table. After a failure there is nothing to free. */
enum fks_status fks_build(struct fks_table *table, const struct fks_keys *keys,
                          const struct fks_options *options);

#endif
