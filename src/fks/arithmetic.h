/* Brings the arithmetic that generated tables use into the core, with every part switched on. */
#ifndef FKS_ARITHMETIC_H
#define FKS_ARITHMETIC_H

#include <stddef.h>
#include <stdint.h>

/* What a slot holds. An integer is its own `head`; see fks_slot_for() for strings. */
struct phf_slot {
    uint64_t head;
    uint64_t tail;
};

#define phf_inline static inline

#define WITH_BLOCKS 1
#define WITH_CLASSIC 1
#define WITH_COMPACT 1
#define WITH_ENDS 1
#define WITH_FILTER 1
#define WITH_FLAT 1
#define WITH_FULL_SIEVE 1
#define WITH_HALVES 1
#define WITH_LOAD32 1
#define WITH_LOAD64 1
#define WITH_LONG 1
#define WITH_POLYNOMIAL 1
#define WITH_PRIME 1
#define WITH_SAMPLE 1
#define WITH_SHORT 1
#define WITH_SIEVE 1
#define WITH_SPLIT_ENDS 1
#define WITH_TINY 1
#define WITH_WORDS 1
/* The core folds a key's case before it hashes it. */
#define WITH_IGNORE_CASE 0

#include "templates/hash.h"

#define FKS_PRIME ((UINT64_C(1) << 61) - 1)

#endif
