/* Universal hashing with chaining, at most one key a chain on average. */
#include "key_operations.h"

struct node {
    bench_key key;
    const struct node *next;
};

struct chain {
    const struct node *first;
};

static struct chain *chains;
static struct node *nodes;
static int shift;

void bench_build(const bench_key *keys, size_t count)
{
    shift = 64 - bits_for(count);
    chains = allocate((size_t)1 << bits_for(count), sizeof *chains);
    nodes = allocate(count, sizeof *nodes);
    for (size_t i = 0; i < count; i++) {
        struct chain *const chain = &chains[key_hash(keys[i]) >> shift];
        nodes[i] = (struct node){keys[i], chain->first};
        chain->first = &nodes[i];
    }
}

bool table_contains(KEY_PARAMETERS)
{
    DECLARE_KEY();
    for (const struct node *node = chains[key_hash(key) >> shift].first; node; node = node->next)
        if (keys_equal(node->key, key))
            return true;
    return false;
}
