// The arithmetic of every hash function, written once. The core compiles this file (see
// src/fks/arithmetic.h) and the emitter copies the parts that a table uses into its output.
#if USED(phf_fold)
/* Turns A to Z into a to z in eight bytes at once. */
PRIVATE uint64_t phf_fold(uint64_t word)
{
    const uint64_t ones = (uint64_t)0x01010101 << 32 | 0x01010101;
#if WITH_ASCII
    /* Bytes past ASCII may upset their neighbours, but no key has one, so they match nothing. */
    const uint64_t upper = (word + ones * (0x80 - 0x41)) ^ (word + ones * (0x7f - 0x5a));
#else
    const uint64_t low = word & ones * 0x7f;
    const uint64_t upper = ((low + ones * (0x80 - 0x41)) ^ (low + ones * (0x7f - 0x5a))) & ~word;
#endif
    return word | (upper & ones * 0x80) >> 2;
}
#endif

#if USED(phf_byte)
PRIVATE uint8_t phf_byte(char value)
{
#if WITH_IGNORE_CASE
    return (
        uint8_t)((uint8_t)(value - 0x41) < 26 ? value | 0x20 : value); /* A to Z become a to z */
#else
    return (uint8_t)value;
#endif
}
#endif

#if USED(phf_inside)
/* `offset`, pulled back until `width` bytes from there lie inside the key. */
PRIVATE size_t phf_inside(size_t offset, size_t width, size_t len)
{
    return offset < len - width ? offset : len - width;
}
#endif

#if USED(phf_word_at)
/* The eight bytes at `offset`. A negative one counts back: -1 is the last eight. */
PRIVATE uint64_t phf_word_at(const char *key, size_t len, int offset)
{
    const size_t at = offset < 0 ? len - 8 - phf_inside((size_t)(-1 - offset), 8, len)
                                 : phf_inside((size_t)offset, 8, len);
#if WITH_IGNORE_CASE
    return phf_fold(phf_load(key + at, 8));
#else
    return phf_load(key + at, 8);
#endif
}
#endif

#if USED(phf_blocks)
/* Pair-multiply hashing of eight bytes. */
PRIVATE uint64_t phf_pair(const char *bytes, uint64_t a, uint64_t b)
{
#if WITH_IGNORE_CASE
    const uint64_t word = phf_fold(phf_load(bytes, 8));
    return ((word & 0xffffffff) + a) * ((word >> 32) + b);
#else
    return (phf_load(bytes, 4) + a) * (phf_load(bytes + 4, 4) + b);
#endif
}

/* Hashes a key of 16 bytes or more, 16 at a time. `span` is at least `len`. */
PRIVATE uint64_t phf_blocks(const char *key, size_t len, size_t span, const uint64_t *factors)
{
    uint64_t hash = len;
    size_t block = 0;
    for (; block <= (span - 1) / 16; block++) {
        const char *const bytes = key + phf_inside(16 * block, 16, len);
        hash = (hash ^ hash >> 32) * factors[0] + phf_pair(bytes, factors[1], factors[2]) +
               phf_pair(bytes + 8, factors[3], factors[4]);
    }
    return hash;
}
#endif

#if USED(phf_affine)
/* (a * x + b) mod p, for the prime p = 2^61 - 1 and operands below it. */
PRIVATE uint64_t phf_affine(uint64_t a, uint64_t x, uint64_t b)
{
    const uint64_t p = ((uint64_t)1 << 61) - 1;
    const uint64_t low = (a & 0xffffffff) * (x & 0xffffffff);
    const uint64_t middle = (a >> 32) * (x & 0xffffffff) + (a & 0xffffffff) * (x >> 32);
    const uint64_t high = (a >> 32) * (x >> 32);
    /* Since 2^61 mod p is 1, bits that overflow come round to the bottom. */
    uint64_t sum = (high << 3) + (middle >> 29) + (middle << 32 & p) + (low >> 61) + (low & p) + b;
    sum = (sum >> 61) + (sum & p);
    return sum >= p ? sum - p : sum;
}
#endif

#if USED(phf_polynomial)
/* The key's bytes as the coefficients of a polynomial, evaluated at `point` mod p. */
PRIVATE uint64_t phf_polynomial(const char *key, size_t len, uint64_t point)
{
    uint64_t value = 0;
    size_t i = 0;
    for (; i < len; i++)
        value = phf_affine(value, point, (uint64_t)phf_byte(key[i]) + 1);
    return value;
}
#endif

#if USED(phf_halves)
/* A 64-bit key may exceed p, so its halves are the coefficients of a line, taken at `point`. */
PRIVATE uint64_t phf_halves(uint64_t key, uint64_t point)
{
    return phf_affine(key >> 32, point, key & 0xffffffff);
}
#endif

#if USED(phf_universal)
/* The universal family of both levels: ((a * x + b) mod p) mod m. */
PRIVATE uint32_t phf_universal(uint64_t a, uint64_t b, uint64_t x, uint32_t m)
{
    return (uint32_t)(phf_affine(a, x, b) % m);
}
#endif

#if USED(phf_scale)
/* A number below `count`, from the top bits of `hash`. */
PRIVATE size_t phf_scale(uint32_t hash, uint32_t count)
{
    return (size_t)((uint64_t)hash * count >> 32);
}
#endif

#if USED(phf_mix16)
/* Takes the next piece of a key into its hash. */
PRIVATE uint16_t phf_mix16(unsigned hash, unsigned piece, unsigned factor)
{
    const uint16_t product = (uint16_t)((hash + piece) * factor);
    return (uint16_t)((unsigned)product << 8 | (unsigned)product >> 8);
}
#endif

#if USED(phf_place16)
/* Level 2: multiply-shift, scaled to the bucket's `size` slots. */
PRIVATE size_t phf_place16(unsigned hash, unsigned multiplier, uint8_t size)
{
    return (size_t)(uint8_t)(hash * multiplier >> 8) * size >> 8;
}
#endif

#if USED(phf_mix32)
/* Takes the next piece of a key into its hash. */
PRIVATE uint32_t phf_mix32(uint32_t hash, unsigned piece, uint32_t factor)
{
    const uint32_t product = (hash + piece) * factor;
    return product ^ product >> 16;
}
#endif

#if USED(phf_place32)
/* Level 2: multiply-shift, scaled to the bucket's `size` slots. */
PRIVATE size_t phf_place32(uint32_t hash, uint32_t multiplier, uint16_t size)
{
    return (size_t)((hash * multiplier >> 16) * size >> 16);
}
#endif

#if USED(phf_bloom_bits)
/* The two bits that a key sets in its row of the filter. */
PRIVATE uint64_t phf_bloom_bits(uint32_t hash)
{
    return (uint64_t)1 << (hash & 63) | (uint64_t)1 << (hash >> 6 & 63);
}
#endif
