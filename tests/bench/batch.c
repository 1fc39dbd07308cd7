/* The two ways to look up an array of strings. Each stores an answer for every query. */
#include "bench.h"

void table_contains_many(const char *const *keys, const size_t *lens, size_t count, bool *found);
EXPORTED void bench_loop(const char *const *keys, const size_t *lens, size_t count, bool *found);
EXPORTED void bench_many(const char *const *keys, const size_t *lens, size_t count, bool *found);

void bench_loop(const char *const *keys, const size_t *lens, size_t count, bool *found)
{
    for (size_t i = 0; i < count; i++)
        found[i] = table_contains(keys[i], lens[i]);
}

void bench_many(const char *const *keys, const size_t *lens, size_t count, bool *found)
{
    table_contains_many(keys, lens, count, found);
}
