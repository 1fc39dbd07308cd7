/* The size of a table's arrays, and the limits of small machines. */
#ifndef EMIT_FOOTPRINT_H
#define EMIT_FOOTPRINT_H

#include "fks/table.h"

/* Values of a C type are not counted, because only the compiler knows their size. */
struct footprint {
    uint64_t bytes;
    uint64_t largest; /* the size of the largest array */
};

enum {
    FOOTPRINT_MAX_16_BIT_ARRAY = INT16_MAX,
    FOOTPRINT_MAX_NEAR_FLASH = 64 * 1024, /* what a 16-bit pointer reaches */
};

static inline const char *footprint_remedy(const struct fks_table *table)
{
    if (table->layout != FKS_COMPACT)
        return "use --layout=compact";
    return table->tune == FKS_TUNE_SIZE ? "use fewer or shorter entries" : "use --tune=size";
}

#endif
