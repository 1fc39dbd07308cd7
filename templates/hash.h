// The arithmetic that is the same in every table. The core compiles this file (see
// src/fks/arithmetic.h) and the emitter copies the parts that a table uses into its output.
#if USED(phf_case_bits)
/* 0x20 in each byte that is a letter. */
PRIVATE uint64_t phf_case_bits(uint64_t word_)
{
    const uint64_t ones_ = (uint64_t)0x01010101 << 32 | 0x01010101;
    /* One sum carries into the top bit of a byte from a on, and the other only past z. */
    const uint64_t low_ = (word_ | ones_ * 0x20) & ones_ * 0x7f;
    return (((low_ + ones_ * 0x1f) ^ (low_ + ones_ * 0x05)) & ~word_ & ones_ * 0x80) >> 2;
}
#endif

#if USED(phf_byte)
PRIVATE uint8_t phf_byte(char byte_)
{
#if WITH_IGNORE_CASE
    /* A to Z become a to z. */
    return (uint8_t)((uint8_t)(byte_ - 0x41) < 26 ? byte_ | 0x20 : byte_);
#else
    return (uint8_t)byte_;
#endif
}
#endif

#if USED(phf_blocks)
/* Pair-multiply hashing of eight bytes. */
PRIVATE uint64_t phf_pair(const char *bytes_, uint64_t a_, uint64_t b_)
{
#if WITH_IGNORE_CASE
    const uint64_t word_ = phf_load(bytes_, 8) | phf_case_bits(phf_load(bytes_, 8));
    return ((word_ & 0xffffffff) + a_) * ((word_ >> 32) + b_);
#else
    return (phf_load(bytes_, 4) + a_) * (phf_load(bytes_ + 4, 4) + b_);
#endif
}

/* Hashes 16 bytes or more. Blocks cover `span_` bytes, and overlap so as not to leave the key. */
PRIVATE uint64_t phf_blocks(const char *key, size_t len, size_t span_, uint64_t factor_,
    uint64_t a_, uint64_t b_, uint64_t c_, uint64_t d_)
{
    uint64_t hash_ = len;
    size_t block_ = 0;
    for (; block_ <= (span_ - 1) / 16; block_++) {
        const char *const bytes_ = key + (16 * block_ < len - 16 ? 16 * block_ : len - 16);
        hash_ = (hash_ ^ hash_ >> 32) * factor_ + phf_pair(bytes_, a_, b_) +
                phf_pair(bytes_ + 8, c_, d_);
    }
    return hash_;
}
#endif

#if USED(phf_affine)
/* (a * x + b) mod p, for the prime p = 2^61 - 1 and operands below it. */
PRIVATE uint64_t phf_affine(uint64_t a_, uint64_t x_, uint64_t b_)
{
    const uint64_t p_ = ((uint64_t)1 << 61) - 1;
    const uint64_t low_ = (a_ & 0xffffffff) * (x_ & 0xffffffff);
    const uint64_t middle_ = (a_ >> 32) * (x_ & 0xffffffff) + (a_ & 0xffffffff) * (x_ >> 32);
    const uint64_t high_ = (a_ >> 32) * (x_ >> 32);
    /* Since 2^61 mod p is 1, bits that overflow come round to the bottom. */
    uint64_t sum_ =
        (high_ << 3) + (middle_ >> 29) + (middle_ << 32 & p_) + (low_ >> 61) + (low_ & p_) + b_;
    sum_ = (sum_ >> 61) + (sum_ & p_);
    return sum_ >= p_ ? sum_ - p_ : sum_;
}
#endif

#if USED(phf_polynomial)
/* The key's bytes as the coefficients of a polynomial, evaluated at `point_` mod p. */
PRIVATE uint64_t phf_polynomial(const char *key, size_t len, uint64_t point_)
{
    uint64_t value_ = 0;
    size_t i_ = 0;
    for (; i_ < len; i_++)
        value_ = phf_affine(value_, point_, (uint64_t)phf_byte(key[i_]) + 1);
    return value_;
}
#endif

#if USED(phf_halves)
/* A 64-bit key may exceed p, so its halves are the coefficients of a line, taken at `point_`. */
PRIVATE uint64_t phf_halves(uint64_t key, uint64_t point_)
{
    return phf_affine(key >> 32, point_, key & 0xffffffff);
}
#endif

#if USED(phf_universal)
/* The universal family of both levels: ((a * x + b) mod p) mod m. An empty bucket gives 0. */
PRIVATE size_t phf_universal(uint64_t a_, uint64_t b_, uint64_t x_, uint32_t m_)
{
    return m_ > 0 ? (size_t)(phf_affine(a_, x_, b_) % m_) : 0;
}
#endif

#if USED(phf_mix16)
/* Takes the next piece of a key into its hash. */
PRIVATE uint16_t phf_mix16(unsigned hash_, unsigned piece_, unsigned factor_)
{
    const uint16_t product_ = (uint16_t)((hash_ + piece_) * factor_);
    return (uint16_t)((unsigned)product_ << 8 | (unsigned)product_ >> 8);
}
#endif

#if USED(phf_hash16)
PRIVATE uint16_t phf_hash16(const char *key, size_t len, uint16_t factor_)
{
    uint16_t hash_ = (uint16_t)len;
    size_t i_ = 0;
    for (; i_ < len; i_++)
        hash_ = phf_mix16(hash_, phf_byte(key[i_]), factor_);
    return hash_;
}
#endif

#if USED(phf_mix32)
/* Takes the next piece of a key into its hash. */
PRIVATE uint32_t phf_mix32(uint32_t hash_, unsigned piece_, uint32_t factor_)
{
    const uint32_t product_ = (hash_ + piece_) * factor_;
    return product_ ^ product_ >> 16;
}
#endif

#if USED(phf_hash32)
PRIVATE uint32_t phf_hash32(const char *key, size_t len, uint32_t factor_)
{
    uint32_t hash_ = (uint32_t)len;
    size_t i_ = 0;
    for (; i_ < len; i_++)
        hash_ = phf_mix32(hash_, phf_byte(key[i_]), factor_);
    return hash_;
}
#endif

#if USED(phf_place32)
/* Level 2: the top bits of the product, scaled to the bucket's number of slots. */
PRIVATE size_t phf_place32(uint32_t hash_, uint32_t multiplier_, uint32_t size_)
{
    return (size_t)((uint64_t)(uint32_t)(hash_ * multiplier_) * size_ >> 32);
}
#endif

#if USED(phf_narrow_place32)
/* Level 2: the top bits of the product, scaled to the bucket's number of slots. */
PRIVATE size_t phf_narrow_place32(uint32_t hash_, uint32_t multiplier_, uint16_t size_)
{
    return (size_t)((hash_ * multiplier_ >> 16) * size_ >> 16);
}
#endif

#if USED(phf_narrow_place16)
/* Level 2: the top bits of the product, scaled to the bucket's number of slots. */
PRIVATE size_t phf_narrow_place16(unsigned hash_, unsigned multiplier_, uint8_t size_)
{
    return (size_t)(uint8_t)(hash_ * multiplier_ >> 8) * size_ >> 8;
}
#endif
