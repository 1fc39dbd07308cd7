/* Compiles templates/hash.h into the generator, with every function switched on. The generator and
   the generated tables thus run the same hash functions. */
#ifndef FKS_ARITHMETIC_H
#define FKS_ARITHMETIC_H

#include <stddef.h>
#include <stdint.h>

#include "support/endian.h"

#define phf_load endian_load
#define PRIVATE static inline
#define USED(name) 1
/* The generator converts a string to lower case itself, before it calls one of these functions. */
#define WITH_IGNORE_CASE 0

#include "templates/hash.h"

#define FKS_PRIME ((UINT64_C(1) << 61) - 1)

/* Defines NAME_function, through which a formula calls phf_NAME(). In the arguments, `key` is the
   key, and `in` is an array with the values of the formula's operands. */
#define FKS_FUNCTION(name, takes_string, ...)                                                      \
    static uint64_t call_##name(struct fks_key key, const uint64_t *in)                            \
    {                                                                                              \
        (void)key;                                                                                 \
        return phf_##name(__VA_ARGS__);                                                            \
    }                                                                                              \
    static const struct fks_function name##_function = {"phf_" #name, takes_string, call_##name}

#endif
