/* Open addressing, at most half full. Linear, unless QUADRATIC or DOUBLE_HASH is defined. */
#include "key_operations.h"

struct cell {
    bench_key key;
    bool used;
};

static struct cell *cells;
static size_t mask;
static int shift;

/* The cell that holds `key`, or the free one where it would go. */
static inline struct cell *probe(bench_key key)
{
    const uint64_t hash = key_hash(key);
    size_t at = (size_t)(hash >> shift);
#ifdef DOUBLE_HASH
    size_t step = (size_t)(hash >> 20) | 1;
#else
    size_t step = 1;
#endif
    while (cells[at].used && !keys_equal(cells[at].key, key)) {
        at = (at + step) & mask;
#ifdef QUADRATIC
        step++;
#endif
    }
    return &cells[at];
}

void bench_build(const bench_key *keys, size_t count)
{
    const int bits = bits_for(2 * count);
    shift = 64 - bits;
    mask = ((size_t)1 << bits) - 1;
    cells = allocate(mask + 1, sizeof *cells);
    for (size_t i = 0; i < count; i++)
        *probe(keys[i]) = (struct cell){keys[i], true};
}

bool table_contains(KEY_PARAMETERS)
{
    DECLARE_KEY();
    return probe(key)->used;
}
