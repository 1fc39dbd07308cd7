// The arithmetic that is the same in every table. The generator itself compiles this file, through
// src/fks/arithmetic.h, and also copies the functions that a table uses into the output.
#if USED(phf_case_bits)
/* Returns a word with 0x20, the bit that makes a letter lower case, in each byte that is a letter. */
PRIVATE uint64_t phf_case_bits(uint64_t word_)
{
    const uint64_t ones_ = (uint64_t)0x01010101 << 32 | 0x01010101;
    /* byte + 0x1f has its top bit set if byte >= 'a', and byte + 0x05 if byte > 'z'. They differ only for letters. */
    const uint64_t low_ = (word_ | ones_ * 0x20) & ones_ * 0x7f;
    return (((low_ + ones_ * 0x1f) ^ (low_ + ones_ * 0x05)) & ~word_ & ones_ * 0x80) >> 2;
}
#endif

#if USED(phf_byte)
/* Returns one byte of a string, in the form in which it is hashed and compared. */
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
/* Hashes eight bytes, by multiplying their two halves. */
PRIVATE uint64_t phf_pair(const char *bytes_, uint64_t a_, uint64_t b_)
{
#if WITH_IGNORE_CASE
    const uint64_t word_ = phf_load(bytes_, 8) | phf_case_bits(phf_load(bytes_, 8));
    return ((word_ & 0xffffffff) + a_) * ((word_ >> 32) + b_);
#else
    return (phf_load(bytes_, 4) + a_) * (phf_load(bytes_ + 4, 4) + b_);
#endif
}

/* Hashes a key of 16 bytes or more, in enough blocks of 16 to cover `span_` bytes. */
/* A block that would pass the key's end is moved back to end there, so blocks may overlap. */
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
/* Returns (a * x + b) mod p, where p is the prime 2^61 - 1. All three operands are below p. */
PRIVATE uint64_t phf_affine(uint64_t a_, uint64_t x_, uint64_t b_)
{
    const uint64_t p_ = ((uint64_t)1 << 61) - 1;
    const uint64_t low_ = (a_ & 0xffffffff) * (x_ & 0xffffffff);
    const uint64_t middle_ = (a_ >> 32) * (x_ & 0xffffffff) + (a_ & 0xffffffff) * (x_ >> 32);
    const uint64_t high_ = (a_ >> 32) * (x_ >> 32);
    /* 2^61 mod p is 1, so the bits from 2^61 up can be shifted down and added. */
    uint64_t sum_ =
        (high_ << 3) + (middle_ >> 29) + (middle_ << 32 & p_) + (low_ >> 61) + (low_ & p_) + b_;
    sum_ = (sum_ >> 61) + (sum_ & p_);
    return sum_ >= p_ ? sum_ - p_ : sum_;
}
#endif

#if USED(phf_polynomial)
/* Takes the key's bytes as the coefficients of a polynomial, and evaluates it at `point_`, mod p. */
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
/* A 64-bit key may exceed p. This reduces the key to (high half * point + low half) mod p. */
PRIVATE uint64_t phf_halves(uint64_t key, uint64_t point_)
{
    return phf_affine(key >> 32, point_, key & 0xffffffff);
}
#endif

#if USED(phf_universal)
/* The hash function of both levels: ((a * x + b) mod p) mod m. For an empty bucket, m is 0. */
PRIVATE size_t phf_universal(uint64_t a_, uint64_t b_, uint64_t x_, uint32_t m_)
{
    return m_ > 0 ? (size_t)(phf_affine(a_, x_, b_) % m_) : 0;
}
#endif

#if USED(phf_mix16)
/* Mixes the next piece of a key into the key's 16-bit hash. */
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
/* Mixes the next piece of a key into the key's 32-bit hash. */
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
/* Chooses one of a bucket's `size_` slots, by scaling the top bits of hash times multiplier. */
PRIVATE size_t phf_place32(uint32_t hash_, uint32_t multiplier_, uint32_t size_)
{
    return (size_t)((uint64_t)(uint32_t)(hash_ * multiplier_) * size_ >> 32);
}
#endif

#if USED(phf_narrow_place32)
/* Chooses one of a bucket's `size_` slots, by scaling the top bits of hash times multiplier. */
PRIVATE size_t phf_narrow_place32(uint32_t hash_, uint32_t multiplier_, uint16_t size_)
{
    return (size_t)((hash_ * multiplier_ >> 16) * size_ >> 16);
}
#endif

#if USED(phf_narrow_place16)
/* Chooses one of a bucket's `size_` slots, by scaling the top bits of hash times multiplier. */
PRIVATE size_t phf_narrow_place16(unsigned hash_, unsigned multiplier_, uint8_t size_)
{
    return (size_t)(uint8_t)(hash_ * multiplier_ >> 8) * size_ >> 8;
}
#endif
