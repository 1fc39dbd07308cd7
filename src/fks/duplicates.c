#include "fks/duplicates.h"

#include <assert.h>
#include <stdlib.h>

#include "fks/allocate.h"
#include "fks/arithmetic.h"
#include "fks/random.h"
#include "support/compiler.h"

/* A batch of keys is hashed and prefetched before any of them is looked up, so that the cache
   misses overlap. */
enum { PREFETCH_BATCH = 32 };

/* An empty cell of the hash table is 0. Any other cell has a key's index plus one in its low bits,
   and part of the key's hash in its high bits. */
#define INDEX_MASK ((UINT32_C(1) << 25) - 1)
_Static_assert(FKS_MAX_KEYS <= INDEX_MASK, "a cell must hold any index");

static uint64_t key_fingerprint(const struct fks_keys *keys, struct fks_key key)
{
    unsigned char folded[FKS_MAX_KEY_LEN];
    if (keys->ignore_case)
        key = fks_key_fold(key, folded);

    uint64_t hash = fks_scramble(key.number + key.len);
    const char *const text = fks_key_chars(key);
    if (key.len >= 8) {
        for (size_t offset = 0; offset < key.len; offset += 8)
            hash = fks_scramble(hash ^
                                phf_load(text + (offset < key.len - 8 ? offset : key.len - 8), 8));
    } else if (key.len >= 4) {
        hash = fks_scramble(hash ^ (phf_load(text, 4) << 32 | phf_load(text + key.len - 4, 4)));
    } else {
        for (size_t i = 0; i < key.len; i++)
            hash = fks_scramble(hash ^ key.bytes[i]);
    }
    return hash;
}

static size_t home_cell(uint64_t hash, size_t size)
{
    return (size_t)((hash >> 32) * size >> 32);
}

static uint32_t find_or_insert(const struct fks_keys *keys, uint32_t *cells, size_t size,
                               uint32_t index, uint64_t hash)
{
    const uint32_t tag = (uint32_t)hash & ~INDEX_MASK;
    size_t at = home_cell(hash, size);
    for (; cells[at] != 0; at = at + 1 == size ? 0 : at + 1) {
        const uint32_t other = (cells[at] & INDEX_MASK) - 1;
        if ((cells[at] & ~INDEX_MASK) == tag &&
            fks_key_equal(keys, fks_key_at(keys, other), fks_key_at(keys, index)))
            return other;
    }
    assert(at < size);
    cells[at] = tag | (index + 1);
    return index;
}

static bool note_duplicate(uint32_t **originals, uint32_t count, uint32_t index, uint32_t original)
{
    if (!*originals) {
        *originals = fks_allocate(count, sizeof **originals);
        if (!*originals)
            return false;
        for (uint32_t i = 0; i < count; i++)
            (*originals)[i] = i;
    }
    (*originals)[index] = original;
    return true;
}

bool fks_find_originals(const struct fks_keys *keys, uint32_t **originals)
{
    const size_t size = 3 * (size_t)keys->count + 1;
    uint32_t *const cells = fks_allocate(size, sizeof *cells);
    bool ok = cells != NULL;
    *originals = NULL;

    for (uint32_t first = 0; ok && first < keys->count; first += PREFETCH_BATCH) {
        const uint32_t count =
            keys->count - first < PREFETCH_BATCH ? keys->count - first : PREFETCH_BATCH;
        uint64_t hashes[PREFETCH_BATCH];
        for (uint32_t i = 0; i < count; i++) {
            hashes[i] = key_fingerprint(keys, fks_key_at(keys, first + i));
            PREFETCH(&cells[home_cell(hashes[i], size)]);
        }
        for (uint32_t i = 0; ok && i < count; i++) {
            const uint32_t original = find_or_insert(keys, cells, size, first + i, hashes[i]);
            ok = original == first + i ||
                 note_duplicate(originals, keys->count, first + i, original);
        }
    }
    free(cells);
    return ok;
}
