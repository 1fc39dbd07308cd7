/* The SplitMix64 random number generator. It gives the same numbers for the same seed on every
   machine. */
#ifndef FKS_RANDOM_H
#define FKS_RANDOM_H

#include <stdint.h>

struct fks_random {
    uint64_t state;
};

/* Mixes the bits of a word. Different words give different results, and every input bit affects
   every output bit. */
static inline uint64_t fks_scramble(uint64_t word)
{
    word = (word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    word = (word ^ word >> 27) * UINT64_C(0x94d049bb133111eb);
    return word ^ word >> 31;
}

static inline uint64_t fks_random_next(struct fks_random *random)
{
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    return fks_scramble(random->state);
}

/* Returns one of many independent sequences for a seed. Drawing from one sequence does not affect
   the others. */
static inline struct fks_random fks_random_stream(uint64_t seed, uint64_t stream)
{
    return (struct fks_random){fks_scramble(fks_scramble(seed) + stream)};
}

#endif
