/* The C library's binary search. */
#include "key_operations.h"

static const bench_key *sorted;
static size_t sorted_count;

static int compare(const void *left_pointer, const void *right_pointer)
{
    const bench_key left = *(const bench_key *)left_pointer;
    const bench_key right = *(const bench_key *)right_pointer;
#ifdef INTEGER_KEYS
    return (left > right) - (left < right);
#else
    const int order = memcmp(left.text, right.text, left.len < right.len ? left.len : right.len);
    return order != 0 ? order : (left.len > right.len) - (left.len < right.len);
#endif
}

void bench_build(const bench_key *keys, size_t count)
{
    sorted = keys;
    sorted_count = count;
}

bool table_contains(KEY_PARAMETERS)
{
    DECLARE_KEY();
    return bsearch(&key, sorted, sorted_count, sizeof key, compare) != NULL;
}
