// The arithmetic of every hash function, written once. The core compiles this file (see
// src/fks/arithmetic.h) and the emitter copies the parts that a table needs into its output.
#if WITH_LOAD32
/* Loads are little-endian on every machine, so one table serves them all. */
phf_inline uint32_t phf_load32(const unsigned char *bytes)
{
#if defined __GNUC__ && (defined __x86_64__ || defined __i386__ || defined __AARCH64EL__)
    uint32_t word;
    __builtin_memcpy(&word, bytes, sizeof word);
    return word;
#else
    return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 |
           (uint32_t)bytes[3] << 24;
#endif
}
#endif

#if WITH_LOAD64
phf_inline uint64_t phf_load64(const unsigned char *bytes)
{
#if defined __GNUC__ && (defined __x86_64__ || defined __AARCH64EL__)
    uint64_t word;
    __builtin_memcpy(&word, bytes, sizeof word);
    return word;
#else
    return phf_load32(bytes) | (uint64_t)phf_load32(bytes + 4) << 32;
#endif
}
#endif

#if WITH_IGNORE_CASE
/* Turns A to Z into a to z in eight bytes at once. */
phf_inline uint64_t phf_fold(uint64_t word)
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

#if WITH_SHORT || WITH_FILTER
phf_inline uint32_t phf_middle(const unsigned char *key, size_t len)
{
    return key[(uint32_t)len * 5 / 8];
}
#endif

#if WITH_SHORT
/* A key of 1 to 15 bytes as two words that no other key shares. They hold its length, its first,
   middle and last bytes, and three runs of four that cover the rest. Shorter keys make these
   overlap, so no load leaves the key and none needs a branch. */
phf_inline struct phf_slot phf_pack(const unsigned char *key, size_t len)
{
    const uint32_t sample = (uint32_t)len | (uint32_t)key[0] << 8 | phf_middle(key, len) << 16 |
                            (uint32_t)key[len - 1] << 24;
    const size_t inset = len / 8;
    const unsigned char *runs = key;
    struct phf_slot packed;
#if WITH_TINY
    /* Under four bytes the sample is the whole key, and the runs are read from zeros. */
    static const unsigned char zeros[8] = {0};
    const unsigned char *blank = zeros + 4;
#ifdef __GNUC__
    __asm__("" : "+r"(blank)); /* or the compiler trades the select for a branch */
#endif
    runs = len < 4 ? blank : key;
#endif
    packed.head = phf_load32(runs + inset) | (uint64_t)phf_load32(runs + (len - inset) - 4) << 32;
    packed.tail = sample | (uint64_t)phf_load32(runs + len / 2 - 2) << 32;
#if WITH_IGNORE_CASE
    packed.head = phf_fold(packed.head);
    packed.tail = phf_fold(packed.tail);
#endif
    return packed;
}
#endif

#if WITH_SAMPLE
/* The length and the three single bytes are enough to tell these keys apart. */
phf_inline uint64_t phf_hash_sample(struct phf_slot packed, const uint64_t *factors)
{
    return (uint32_t)packed.tail * factors[0];
}
#endif

#if WITH_ENDS || WITH_SPLIT_ENDS
phf_inline uint64_t phf_hash_ends(struct phf_slot packed, const uint64_t *factors)
{
    return packed.head * factors[0] + packed.tail * factors[1];
}
#endif

#if WITH_SPLIT_ENDS
/* The extra term keeps differences in the top bytes of both words from cancelling. */
phf_inline uint64_t phf_hash_split_ends(struct phf_slot packed, const uint64_t *factors)
{
    return phf_hash_ends(packed, factors) + (packed.head >> 32) * factors[2];
}
#endif

#if WITH_LONG
/* `offset`, pulled back until `width` bytes from there lie inside the key. */
phf_inline size_t phf_inside(size_t offset, size_t width, size_t len)
{
    return offset < len - width ? offset : len - width;
}
#endif

#if WITH_WORDS
/* The eight bytes at `offset`. A negative one counts back: -1 is the last eight. */
phf_inline uint64_t phf_word_at(const unsigned char *key, size_t len, int offset)
{
    const size_t at = offset < 0 ? len - 8 - phf_inside((size_t)(-1 - offset), 8, len)
                                 : phf_inside((size_t)offset, 8, len);
#if WITH_IGNORE_CASE
    return phf_fold(phf_load64(key + at));
#else
    return phf_load64(key + at);
#endif
}
#endif

#if WITH_BLOCKS
/* Pair-multiply hashing of eight bytes. */
phf_inline uint64_t phf_hash_pair(const unsigned char *bytes, const uint64_t *addends)
{
#if WITH_IGNORE_CASE
    const uint64_t word = phf_fold(phf_load64(bytes));
    return ((word & 0xffffffff) + addends[0]) * ((word >> 32) + addends[1]);
#else
    return (phf_load32(bytes) + addends[0]) * (phf_load32(bytes + 4) + addends[1]);
#endif
}

/* Hashes a key of 16 bytes or more, 16 at a time. `span` is at least `len`. */
phf_inline uint64_t phf_hash_blocks(
    const unsigned char *key, size_t len, size_t span, const uint64_t *factors)
{
    uint64_t hash = len;
    size_t offset;
    for (offset = 0; offset < span; offset += 16) {
        const unsigned char *block = key + phf_inside(offset, 16, len);
        hash = (hash ^ hash >> 32) * factors[0] + phf_hash_pair(block, factors + 1) +
               phf_hash_pair(block + 8, factors + 3);
    }
    return hash;
}
#endif

#if WITH_PRIME
/* (a * x + b) mod p, for the prime p = 2^61 - 1 and operands below it. The product is taken in
   32-bit halves, and since 2^61 mod p is 1, bits that overflow come round to the bottom. */
phf_inline uint64_t phf_affine(uint64_t a, uint64_t x, uint64_t b)
{
    const uint64_t p = ((uint64_t)1 << 61) - 1;
    const uint64_t low = (a & 0xffffffff) * (x & 0xffffffff);
    const uint64_t middle = (a >> 32) * (x & 0xffffffff) + (a & 0xffffffff) * (x >> 32);
    const uint64_t high = (a >> 32) * (x >> 32);
    uint64_t sum = (high << 3) + (middle >> 29) + (middle << 32 & p) + (low >> 61) + (low & p) + b;
    sum = (sum >> 61) + (sum & p);
    return sum >= p ? sum - p : sum;
}
#endif

#if WITH_POLYNOMIAL
/* The key's bytes as the coefficients of a polynomial, evaluated at `point` mod p. */
phf_inline uint64_t phf_polynomial(const unsigned char *key, size_t len, uint64_t point)
{
    uint64_t value = 0;
    size_t i;
    for (i = 0; i < len; i++) {
#if WITH_IGNORE_CASE
        value = phf_affine(value, point, phf_fold(key[i]) + 1);
#else
        value = phf_affine(value, point, (uint64_t)key[i] + 1);
#endif
    }
    return value;
}
#endif

#if WITH_HALVES
/* A 64-bit key may exceed p, so its halves are the coefficients of a line, taken at `point`. */
phf_inline uint64_t phf_halves(uint64_t key, uint64_t point)
{
    return phf_affine(key >> 32, point, key & 0xffffffff);
}
#endif

#if WITH_CLASSIC
/* The universal family of both levels: ((a * x + b) mod p) mod m. */
phf_inline uint32_t phf_universal(uint64_t a, uint64_t b, uint64_t x, uint32_t m)
{
    return (uint32_t)(phf_affine(a, x, b) % m);
}
#endif

#if WITH_COMPACT
/* Level 1: the top `bits` bits of the hash are the bucket. */
phf_inline uint32_t phf_bucket_of(uint64_t hash, int bits)
{
    return (uint32_t)(hash >> (64 - bits));
}

/* The next 32 bits tell the keys of one bucket apart. */
phf_inline uint32_t phf_rest_of(uint64_t hash, int bits)
{
    return (uint32_t)(hash >> (32 - bits));
}

/* Level 2: multiply-shift, scaled to the bucket's `size` slots. */
phf_inline size_t phf_place(uint32_t rest, uint32_t multiplier, uint32_t size)
{
    const uint32_t product = rest * multiplier;
    return (size_t)((uint64_t)product * size >> 32);
}
#endif

#if WITH_FLAT
/* Multiply-shift into 2^bits slots. */
phf_inline uint32_t phf_place_flat(uint64_t hash, uint64_t multiplier, int bits)
{
    return (uint32_t)(hash * multiplier >> 1 >> (63 - bits));
}
#endif

#if WITH_FILTER
/* A key's place in the filter comes from its length and its first, middle and last bytes. */
phf_inline uint32_t phf_filter_row(
    const unsigned char *key, size_t len, uint32_t case_bit, uint32_t rows)
{
    return ((key[0] | case_bit) + 40 * (phf_middle(key, len) | case_bit)) & (rows - 1);
}

phf_inline uint32_t phf_filter_bit(const unsigned char *key, size_t len)
{
    return (key[len - 1] + 5 * (uint32_t)len) & 31;
}
#endif

#if WITH_SIEVE
/* A key sets a bit in one of the sieve's 2^bits rows. */
phf_inline uint32_t phf_sieve_row(uint64_t hash, int bits)
{
    return phf_bucket_of(hash, bits);
}

phf_inline uint32_t phf_sieve_bit(uint64_t hash, int bits)
{
    return phf_bucket_of(hash, bits + 5) & 31;
}
#endif

#if WITH_FULL_SIEVE
/* This sieve is crowded, so a key sets a second bit too. */
phf_inline uint32_t phf_sieve_mask(uint64_t hash, int bits)
{
    return (uint32_t)1 << phf_sieve_bit(hash, bits) | (uint32_t)1 << phf_sieve_bit(hash, bits + 5);
}
#endif
