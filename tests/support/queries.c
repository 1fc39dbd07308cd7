#include "queries.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* Every key has a few near misses. Keys with about this much text in all have the lot. */
    EXAMINED_TEXT = 10000,
    /* Past this, only some of a key's bytes are changed. */
    EVERY_BYTE_LEN = 160,
    /* A key is cut at every place within this distance of either end. */
    EVERY_PREFIX_REACH = 300,
    /* A lookup of a longer key is slow, so such a key gets one change at each place, not four, and
       is cut at every eighth place. */
    SLOW_KEY_LEN = 2000,
    MAX_EXTENSION = 40,
    /* About this many integer keys have each bit changed. */
    EXAMINED_NUMBERS = 1000,
    /* A type of up to this width is asked for all its values. */
    EVERY_NUMBER_BITS = 16,
};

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

static void ask_changed(const struct asker *asker, struct test_key query, size_t at,
                        unsigned char flip)
{
    query.bytes[at] ^= flip;
    asker->visit(asker->context, query);
    query.bytes[at] ^= flip;
}

static void ask_nearest(const struct asker *asker, struct test_key key)
{
    const struct test_key query = slice(key, 0, key.len, 0);
    if (key.len > 0) {
        ask_changed(asker, query, (size_t)key.index % key.len, 0x01);
        ask(asker, slice(key, 0, key.len - 1, 0));
    }
    ask(asker, query);
    ask(asker, slice(key, 0, key.len + 1, '\0'));
}

static void ask_changes(const struct asker *asker, struct test_key key)
{
    static const unsigned char flips[] = {0x01, 0x20, 0x80, 0x46};
    const struct test_key query = slice(key, 0, key.len, 0);
    for (size_t at = 0; at < key.len;
         at += at < EVERY_BYTE_LEN || at + 20 >= key.len ? 1 : 1 + (key.len - 20 - at) / 4)
        for (size_t i = 0; i < sizeof flips; i++)
            if (key.len <= SLOW_KEY_LEN || at % sizeof flips == i)
                ask_changed(asker, query, at, flips[i]);
    free(query.bytes);
}

static void ask_parts(const struct asker *asker, struct test_key key)
{
    const size_t step = key.len <= SLOW_KEY_LEN ? 1 : 8;
    for (size_t cut = step; cut <= key.len; cut += step)
        if (cut <= EVERY_PREFIX_REACH || key.len - cut <= EVERY_PREFIX_REACH)
            ask(asker, slice(key, 0, key.len - cut, 0));
    if (key.len > 0)
        ask(asker, slice(key, 1, key.len - 1, 0));
}

static void ask_extensions(const struct asker *asker, struct test_key key, struct test_key next)
{
    /* What a comparison that runs on would find in a pool of text, with terminators or without. */
    for (size_t gap = 0; gap <= 1; gap++) {
        for (size_t added = 1; added <= next.len && added <= MAX_EXTENSION; added++) {
            const struct test_key query = slice(key, 0, key.len + gap + added, '\0');
            for (size_t at = key.len + gap; at < query.len; at++)
                query.bytes[at] = next.bytes[at - key.len - gap];
            ask(asker, query);
        }
    }
    if (key.len > 0)
        ask(asker, slice(key, 0, key.len + 1, key.bytes[key.len - 1]));
    /* Lengths that a narrow field would confuse with the key's. */
    ask(asker, slice(key, 0, key.len + 256, key.len > 0 ? key.bytes[0] : 0));
    if (key.index < 8)
        ask(asker, slice(key, 0, key.len + 65536, key.len > 0 ? key.bytes[0] : 0));
}

static void ask_around_strings(const struct asker *asker, const struct key_set *set)
{
    size_t text = 0;
    for (size_t i = 0; i < set->count; i++)
        text += set->keys[i].len + 1;
    const size_t stride = 1 + text / EXAMINED_TEXT;
    for (size_t i = 0; i < set->count; i++) {
        ask_nearest(asker, set->keys[i]);
        /* The first two are the shortest and longest of a range. */
        if (i < 2 || (set->count - 1 - i) % stride == 0) {
            ask_changes(asker, set->keys[i]);
            ask_parts(asker, set->keys[i]);
            ask_extensions(asker, set->keys[i], set->keys[(i + 1) % set->count]);
        }
    }
}

static void ask_number(const struct asker *asker, uint64_t number, int bits)
{
    const struct test_key query = {NULL, 0, number & test_mask(bits), 0};
    asker->visit(asker->context, query);
}

static void ask_around_numbers(const struct asker *asker, const struct key_set *set)
{
    const size_t stride = 1 + set->count / EXAMINED_NUMBERS;
    for (size_t i = 0; i < set->count; i++) {
        const uint64_t number = set->keys[i].number;
        for (uint64_t step = 0; step < 3; step++)
            ask_number(asker, number + step - 1, set->bits);
        for (int bit = 0; bit < set->bits && i % stride == 0; bit++)
            ask_number(asker, number ^ UINT64_C(1) << bit, set->bits);
    }
}

static void ask_every_number(const struct asker *asker, int bits)
{
    for (uint64_t number = 0; number <= test_mask(bits); number++)
        ask_number(asker, number, bits);
}

void for_each_query(const struct key_set *set, query_visitor *visit, const void *context)
{
    const struct asker asker = {visit, context};
    if (set->bits == 0)
        ask_around_strings(&asker, set);
    else if (set->bits <= EVERY_NUMBER_BITS)
        ask_every_number(&asker, set->bits);
    else
        ask_around_numbers(&asker, set);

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
