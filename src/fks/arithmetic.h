/* Brings the arithmetic that generated tables use into the core, with every part switched on. */
#ifndef FKS_ARITHMETIC_H
#define FKS_ARITHMETIC_H

#include <stddef.h>
#include <stdint.h>

#include "support/endian.h"

#define phf_load endian_load
#define PRIVATE static inline
#define USED(name) 1
/* The core folds a string's case before it calls one of these. */
#define WITH_IGNORE_CASE 0

#include "templates/hash.h"

#define FKS_PRIME ((UINT64_C(1) << 61) - 1)

/* Defines NAME_function, by which a formula calls phf_NAME. The arguments may use `key`, and the
   values `in` of the operands. */
#define FKS_FUNCTION(name, takes_string, ...)                                                      \
    static uint64_t call_##name(struct fks_key key, const uint64_t *in)                            \
    {                                                                                              \
        (void)key;                                                                                 \
        return phf_##name(__VA_ARGS__);                                                            \
    }                                                                                              \
    static const struct fks_function name##_function = {"phf_" #name, takes_string, call_##name}

#endif
