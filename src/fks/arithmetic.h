/* Brings the arithmetic that generated tables use into the core, with every part switched on. */
#ifndef FKS_ARITHMETIC_H
#define FKS_ARITHMETIC_H

#include <stddef.h>
#include <stdint.h>

#include "support/endian.h"

#define phf_load endian_load
#define PRIVATE static inline
#define USED(name) 1
#define WITH_ASCII 0
/* The core folds a key's case before it hashes it. */
#define WITH_IGNORE_CASE 0

#include "templates/hash.h"

#define FKS_PRIME ((UINT64_C(1) << 61) - 1)

#endif
