/* Reads and writes little-endian numbers on a machine of any byte order. Compilers turn each
   function into a single load or store. This header includes only standard headers, so src/fks/ may
   use it too. */
#ifndef SUPPORT_ENDIAN_H
#define SUPPORT_ENDIAN_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* `width` is 1, 2, 4 or 8. */
static inline uint64_t endian_load(const char *from, size_t width)
{
    const unsigned char *const b = (const unsigned char *)from;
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

/* Stores the lowest `width` bytes of `number`. `width` is at most 8. */
static inline void endian_store(char *to, uint64_t number, size_t width)
{
    const unsigned char bytes[] = {(unsigned char)number,         (unsigned char)(number >> 8),
                                   (unsigned char)(number >> 16), (unsigned char)(number >> 24),
                                   (unsigned char)(number >> 32), (unsigned char)(number >> 40),
                                   (unsigned char)(number >> 48), (unsigned char)(number >> 56)};
    memcpy(to, bytes, width);
}

#endif
