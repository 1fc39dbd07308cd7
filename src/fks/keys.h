/* A key set as the core sees it: a view of arrays that the caller owns. */
#ifndef FKS_KEYS_H
#define FKS_KEYS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FKS_MAX_KEYS 20000000
#define FKS_MAX_KEY_LEN 65535
#define FKS_NO_KEY UINT32_MAX

/* Up to this many keys, a table is small: people may read it, and it stays in the cache. */
#define FKS_SMALL_SET 4096

/* Beyond this many strings, the slots are unlikely to stay in a level-2 cache. */
#define FKS_MAX_CACHED_KEYS (1 << 17)

/* Each signed type is followed by its unsigned twin. */
enum fks_key_type {
    FKS_STRING,
    FKS_INT8,
    FKS_UINT8,
    FKS_INT16,
    FKS_UINT16,
    FKS_INT32,
    FKS_UINT32,
    FKS_INT64,
    FKS_UINT64,
};

struct fks_keys {
    enum fks_key_type type;
    bool ignore_case;
    uint32_t count;
    /* Strings, each followed by a NUL. `starts` has one more entry than there are keys. */
    const unsigned char *text;
    const uint32_t *starts;
    /* Integers in two's complement. The narrower types leave the upper bits zero. */
    const uint64_t *numbers;
};

/* One key or query: `bytes` and `len` for a string, `number` for an integer. */
struct fks_key {
    const unsigned char *bytes;
    size_t len;
    uint64_t number;
};

static inline struct fks_key fks_key_at(const struct fks_keys *keys, uint32_t index)
{
    if (keys->type != FKS_STRING)
        return (struct fks_key){.number = keys->numbers[index]};
    const uint32_t start = keys->starts[index];
    return (struct fks_key){.bytes = keys->text + start,
                            .len = keys->starts[index + 1] - start - 1};
}

static inline const char *fks_key_chars(struct fks_key key)
{
    return (const char *)key.bytes;
}

/* Puts `count` keys in `batch`, from key `first` on. */
static inline void fks_keys_take(const struct fks_keys *keys, uint32_t first, uint32_t count,
                                 struct fks_key *batch)
{
    for (uint32_t i = 0; i < count; i++)
        batch[i] = fks_key_at(keys, first + i);
}

/* The bytes of an integer type. */
static inline unsigned fks_type_size(enum fks_key_type type)
{
    return 1U << (type - FKS_INT8) / 2;
}

static inline bool fks_type_is_signed(enum fks_key_type type)
{
    return type % 2 == FKS_INT8 % 2;
}

/* Whether `left` and `right` are the same key under the rules of `keys`. */
bool fks_key_equal(const struct fks_keys *keys, struct fks_key left, struct fks_key right);

/* Writes `key` in lower case to `folded`, which has room for it, and returns that copy. */
struct fks_key fks_key_fold(struct fks_key key, unsigned char *folded);

#endif
