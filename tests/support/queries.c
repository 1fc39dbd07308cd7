#include "queries.h"

#include <stdlib.h>
#include <string.h>

/* Past this, only some of a key's bytes are changed, and fewer changes are made in a large set. */
enum { EVERY_BYTE_LEN = 160, LARGE_SET = 20000 };

struct asker {
    query_visitor *visit;
    const void *context;
};

/* `len` bytes of `key` from `start`, padded with `padding`. */
static struct test_key slice(struct test_key key, size_t start, size_t len, int padding)
{
    struct test_key query = {len > 0 ? test_allocate(len) : NULL, len, 0, 0};
    if (len > 0) {
        memset(query.bytes, padding, len);
        memcpy(query.bytes, key.bytes + start, len < key.len - start ? len : key.len - start);
    }
    return query;
}

static void ask(const struct asker *asker, struct test_key query)
{
    asker->visit(asker->context, query);
    free(query.bytes);
}

static void ask_around_string(const struct asker *asker, struct test_key key, bool thorough)
{
    static const unsigned char flips[] = {0x01, 0x20, 0x80, 0x46};
    struct test_key query = slice(key, 0, key.len, 0);
    for (size_t at = 0; at < key.len;
         at += at < EVERY_BYTE_LEN || at + 20 >= key.len ? 1 : 1 + (key.len - 20 - at) / 4) {
        for (size_t i = 0; i < (thorough ? sizeof flips : 1); i++) {
            query.bytes[at] ^= flips[i];
            asker->visit(asker->context, query);
            query.bytes[at] ^= flips[i];
        }
    }
    ask(asker, query);

    ask(asker, slice(key, 0, key.len + 1, '\0'));
    if (key.len > 0) {
        ask(asker, slice(key, 0, key.len - 1, 0));
        ask(asker, slice(key, 1, key.len - 1, 0));
        ask(asker, slice(key, 0, key.len + 1, key.bytes[key.len - 1]));
    }
    /* Lengths that a narrow field would confuse with the key's. */
    if (thorough)
        ask(asker, slice(key, 0, key.len + 256, key.len > 0 ? key.bytes[0] : 0));
    if (key.index < 8)
        ask(asker, slice(key, 0, key.len + 65536, key.len > 0 ? key.bytes[0] : 0));
}

static void ask_number(const struct asker *asker, uint64_t number, int bits)
{
    const struct test_key query = {NULL, 0, number & UINT64_MAX >> (64 - bits), 0};
    asker->visit(asker->context, query);
}

static void ask_around_number(const struct asker *asker, uint64_t number, int bits)
{
    for (uint64_t step = 0; step < 3; step++)
        ask_number(asker, number + step - 1, bits);
    for (int bit = 0; bit < bits; bit++)
        ask_number(asker, number ^ UINT64_C(1) << bit, bits);
}

void for_each_query(const struct key_set *set, query_visitor *visit, const void *context)
{
    const struct asker asker = {visit, context};
    for (size_t i = 0; i < set->count; i++) {
        if (set->bits > 0)
            ask_around_number(&asker, set->keys[i].number, set->bits);
        else
            ask_around_string(&asker, set->keys[i], set->count < LARGE_SET);
    }

    /* Zeros are what empty slots hold. */
    struct key_set strangers =
        key_set_make(set->bits > 0 ? "extremes" : "nuls", 40, 0, set->bits, false);
    for (size_t i = 0; i < strangers.count; i++) {
        const struct test_key key = strangers.keys[i];
        ask(&asker,
            set->bits > 0 ? (struct test_key){NULL, 0, key.number, 0} : slice(key, 0, key.len, 0));
    }
    key_set_free(&strangers);
}
