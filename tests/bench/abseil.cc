// Abseil's flat_hash_set. Strings are views, or with OWN_STRINGS short ones live in the slots.
#include <string>

#include <absl/container/flat_hash_set.h>

#include "bench.h"

#ifdef INTEGER_KEYS
static absl::flat_hash_set<uint32_t> set;
#define VIEW_OF(key) (key)
#else
#ifdef OWN_STRINGS
static absl::flat_hash_set<std::string> set;
#else
static absl::flat_hash_set<absl::string_view> set;
#endif
#define VIEW_OF(key) absl::string_view((key).text, (key).len)
#endif

void bench_build(const bench_key *keys, size_t count)
{
    set.reserve(count);
    for (size_t i = 0; i < count; i++)
        set.emplace(VIEW_OF(keys[i]));
}

bool table_contains(KEY_PARAMETERS)
{
    DECLARE_KEY();
    return set.contains(VIEW_OF(key));
}
