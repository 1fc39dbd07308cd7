/* Brings the arithmetic that generated tables use into the core, with every part switched on. */
#ifndef FKS_ARITHMETIC_H
#define FKS_ARITHMETIC_H

#include <stddef.h>
#include <stdint.h>

/* `width` is 1, 2, 4 or 8. Compilers make one load of each case. */
static inline uint64_t phf_load(const char *text, size_t width)
{
    const unsigned char *const b = (const unsigned char *)text;
    if (width == 1)
        return b[0];
    if (width == 2)
        return b[0] | (uint64_t)b[1] << 8;
    if (width == 4)
        return b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24;
    return b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

#define PRIVATE static inline
#define USED(name) 1
#define WITH_ASCII 0
/* The core folds a key's case before it hashes it. */
#define WITH_IGNORE_CASE 0

#include "templates/hash.h"

#define FKS_PRIME ((UINT64_C(1) << 61) - 1)

#endif
