/* A set of keys, as the construction sees it. The arrays belong to the caller. */
#ifndef FKS_KEYS_H
#define FKS_KEYS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FKS_MAX_KEYS 20000000
#define FKS_MAX_KEY_LEN 65535
#define FKS_NO_KEY UINT32_MAX

/* A table of up to this many keys is "small". People may read its source, and it fits in the
   cache. */
#define FKS_SMALL_SET 4096

/* With more strings than this, the table is unlikely to fit in the processor's L2 cache. */
#define FKS_MAX_CACHED_KEYS (1 << 17)

_Static_assert(FKS_MAX_KEYS <= INT32_MAX / 4, "the number of any of a table's 4n slots must fit");
_Static_assert(FKS_SMALL_SET < FKS_MAX_CACHED_KEYS, "a small table is taken to fit in the cache");

/* Each signed type is followed by the unsigned type of the same width. */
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
    /* For strings: the text of all the keys, each followed by a NUL, and the offset of each key in
       that text. `starts` has an extra element, for the end of the last key. */
    const unsigned char *text;
    const uint32_t *starts;
    /* For integers: the keys in two's complement. For a type narrower than 64 bits, the upper bits
       are zero. */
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

/* Copies `count` keys to `batch`, starting with key number `first`. */
static inline void fks_keys_take(const struct fks_keys *keys, uint32_t first, uint32_t count,
                                 struct fks_key *batch)
{
    for (uint32_t i = 0; i < count; i++)
        batch[i] = fks_key_at(keys, first + i);
}

/* Returns the size of an integer type in bytes. */
static inline unsigned fks_type_size(enum fks_key_type type)
{
    return 1U << (type - FKS_INT8) / 2;
}

static inline bool fks_type_is_signed(enum fks_key_type type)
{
    return type % 2 == FKS_INT8 % 2;
}

/* Whether `left` and `right` are the same key. Case is ignored if `keys` says so. */
bool fks_key_equal(const struct fks_keys *keys, struct fks_key left, struct fks_key right);

/* Writes `key` in lower case to `folded`, which must have room for it, and returns that copy. */
struct fks_key fks_key_fold(struct fks_key key, unsigned char *folded);

#endif
