#include "support/digest.h"

#include "support/endian.h"

#define PRIME_1 UINT64_C(0x9e3779b185ebca87)
#define PRIME_2 UINT64_C(0xc2b2ae3d27d4eb4f)
#define PRIME_3 UINT64_C(0x165667b19e3779f9)
#define PRIME_4 UINT64_C(0x85ebca77c2b2ae63)
#define PRIME_5 UINT64_C(0x27d4eb2f165667c5)

static inline uint64_t rotate(uint64_t word, unsigned bits)
{
    return word << bits | word >> (64 - bits);
}

static inline uint64_t mix(uint64_t lane, uint64_t word)
{
    return rotate(lane + word * PRIME_2, 31) * PRIME_1;
}

/* Adds as many complete stripes of 32 bytes as there are, and returns the bytes that are left
   over. */
static struct span add_stripes(uint64_t *lanes, struct span bytes)
{
    uint64_t a = lanes[0];
    uint64_t b = lanes[1];
    uint64_t c = lanes[2];
    uint64_t d = lanes[3];
    for (; bytes.len >= DIGEST_STRIPE; bytes = span_drop(bytes, DIGEST_STRIPE)) {
        a = mix(a, endian_load(bytes.data, 8));
        b = mix(b, endian_load(bytes.data + 8, 8));
        c = mix(c, endian_load(bytes.data + 16, 8));
        d = mix(d, endian_load(bytes.data + 24, 8));
    }
    lanes[0] = a;
    lanes[1] = b;
    lanes[2] = c;
    lanes[3] = d;
    return bytes;
}

void digest_add(struct digest *digest, struct span bytes)
{
    static const uint64_t first_lanes[DIGEST_LANES] = {PRIME_1 + PRIME_2, PRIME_2, 0, 0 - PRIME_1};
    if (bytes.len == 0)
        return;
    if (digest->len == 0)
        memcpy(digest->lanes, first_lanes, sizeof first_lanes);
    const size_t used = (size_t)(digest->len % DIGEST_STRIPE);
    const size_t room = DIGEST_STRIPE - used;
    digest->len += bytes.len;

    memcpy(digest->tail + used, bytes.data, span_take(bytes, room).len);
    if (bytes.len >= room) {
        add_stripes(digest->lanes, (struct span){digest->tail, DIGEST_STRIPE});
        const struct span rest = add_stripes(digest->lanes, span_drop(bytes, room));
        memcpy(digest->tail, rest.data, rest.len);
    }
}

static void add_held_returns(struct digest *digest)
{
    for (; digest->returns > 0; digest->returns--)
        digest_add(digest, span_of("\r"));
}

void digest_add_text(struct digest *digest, struct span text)
{
    while (text.len > 0) {
        const struct span piece = span_take(text, span_find(text, '\r'));
        if (span_starts(piece, "\n"))
            digest->returns = 0;
        else if (piece.len > 0)
            add_held_returns(digest);
        digest_add(digest, piece);
        digest->returns += piece.len < text.len;
        text = span_drop(text, piece.len + 1);
    }
}

uint64_t digest_finish(struct digest *digest)
{
    add_held_returns(digest);
    const uint64_t *const lanes = digest->lanes;
    uint64_t value = PRIME_5;
    if (digest->len >= DIGEST_STRIPE) {
        value =
            rotate(lanes[0], 1) + rotate(lanes[1], 7) + rotate(lanes[2], 12) + rotate(lanes[3], 18);
        for (size_t i = 0; i < DIGEST_LANES; i++)
            value = (value ^ mix(0, lanes[i])) * PRIME_1 + PRIME_4;
    }
    value += digest->len;

    struct span tail = {digest->tail, (size_t)(digest->len % DIGEST_STRIPE)};
    for (; tail.len >= 8; tail = span_drop(tail, 8))
        value = rotate(value ^ mix(0, endian_load(tail.data, 8)), 27) * PRIME_1 + PRIME_4;
    for (; tail.len >= 4; tail = span_drop(tail, 4))
        value = rotate(value ^ endian_load(tail.data, 4) * PRIME_1, 23) * PRIME_2 + PRIME_3;
    for (; tail.len > 0; tail = span_drop(tail, 1))
        value = rotate(value ^ (unsigned char)tail.data[0] * PRIME_5, 11) * PRIME_1;

    value = (value ^ value >> 33) * PRIME_2;
    value = (value ^ value >> 29) * PRIME_3;
    return value ^ value >> 32;
}
