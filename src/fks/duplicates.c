#include "fks/duplicates.h"

#include <stdlib.h>

#include "fks/arithmetic.h"
#include "fks/random.h"

/* Keys are hashed a batch ahead of their probes, so that the cache misses overlap. */
enum { BATCH = 32 };

struct cell {
    uint32_t tag;
    uint32_t index_plus_one;
};

static uint64_t fingerprint(const struct fks_keys *keys, struct fks_key key)
{
    unsigned char folded[FKS_MAX_KEY_LEN];
    if (keys->ignore_case)
        key = fks_key_fold(key, folded);

    uint64_t hash = fks_scramble(key.number + key.len);
    if (key.len >= 16) {
        for (size_t offset = 0; offset < key.len; offset += 8)
            hash = fks_scramble(hash ^ phf_load64(key.bytes + phf_inside(offset, 8, key.len)));
    } else if (key.len > 0) {
        const struct phf_slot packed = phf_pack(key.bytes, key.len);
        hash = fks_scramble(fks_scramble(packed.head) + packed.tail);
    }
    return hash;
}

static size_t home_cell(uint64_t hash, size_t size)
{
    return (size_t)((hash >> 32) * size >> 32);
}

static uint32_t find_or_insert(const struct fks_keys *keys, struct cell *cells, size_t size,
                               uint32_t index, uint64_t hash)
{
    for (size_t at = home_cell(hash, size);; at = at + 1 == size ? 0 : at + 1) {
        struct cell *const cell = &cells[at];
        if (cell->index_plus_one == 0) {
            *cell = (struct cell){(uint32_t)hash, index + 1};
            return index;
        }
        const uint32_t other = cell->index_plus_one - 1;
        if (cell->tag == (uint32_t)hash &&
            fks_key_equal(keys, fks_key_at(keys, other), fks_key_at(keys, index)))
            return other;
    }
}

uint32_t *fks_find_originals(const struct fks_keys *keys)
{
    const size_t size = 2 * (size_t)keys->count + 1;
    struct cell *const cells = calloc(size, sizeof *cells);
    uint32_t *const originals = cells ? calloc((size_t)keys->count + 1, sizeof *originals) : NULL;

    for (uint32_t first = 0; originals && first < keys->count; first += BATCH) {
        const uint32_t count = keys->count - first < BATCH ? keys->count - first : BATCH;
        uint64_t hashes[BATCH];
        for (uint32_t i = 0; i < count; i++) {
            hashes[i] = fingerprint(keys, fks_key_at(keys, first + i));
            __builtin_prefetch(&cells[home_cell(hashes[i], size)]);
        }
        for (uint32_t i = 0; i < count; i++)
            originals[first + i] = find_or_insert(keys, cells, size, first + i, hashes[i]);
    }
    free(cells);
    return originals;
}
