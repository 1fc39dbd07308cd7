/* Comparison and hashing for the plain contenders. */
#ifndef BENCH_KEY_OPERATIONS_H
#define BENCH_KEY_OPERATIONS_H

#include <stdlib.h>
#include <string.h>

#include "bench.h"

static inline bool keys_equal(bench_key left, bench_key right)
{
#ifdef INTEGER_KEYS
    return left == right;
#else
    return left.len == right.len && memcmp(left.text, right.text, left.len) == 0;
#endif
}

/* Multiply-shift, over a polynomial of the bytes for strings. Use the top bits. */
static inline uint64_t key_hash(bench_key key)
{
#ifdef INTEGER_KEYS
    const uint64_t word = key;
#else
    uint64_t word = key.len;
    for (size_t i = 0; i < key.len; i++)
        word = word * 257 + (unsigned char)key.text[i];
#endif
    return word * UINT64_C(0x9e3779b97f4a7c15);
}

static inline void *allocate(size_t count, size_t size)
{
    void *const block = calloc(count + 1, size);
    if (!block)
        abort();
    return block;
}

/* The fewest bits that number `count` things. */
static inline int bits_for(size_t count)
{
    int bits = 1;
    while ((size_t)1 << bits < count)
        bits++;
    return bits;
}

#endif
