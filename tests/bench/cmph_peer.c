/* A minimal perfect hash function from cmph, and then a comparison with the key. */
#include <cmph.h>

#include "key_operations.h"

#ifndef ALGORITHM
#define ALGORITHM CMPH_CHD
#endif

static void *function;
static bench_key *by_hash;
static size_t key_count;

#ifdef INTEGER_KEYS
#define BYTES_OF(key) (const char *)&(key), sizeof(key)
#else
#define BYTES_OF(key) (key).text, (cmph_uint32)(key).len
#endif

/* cmph takes keys of any length as records: a 32-bit length, then the bytes. */
static cmph_uint8 *make_record(const char *bytes, cmph_uint32 len)
{
    cmph_uint8 *const record = allocate(sizeof len + len, 1);
    memcpy(record, &len, sizeof len);
    memcpy(record + sizeof len, bytes, len);
    return record;
}

void bench_build(const bench_key *keys, size_t count)
{
    cmph_uint8 **const records = allocate(count, sizeof *records);
    for (size_t i = 0; i < count; i++)
        records[i] = make_record(BYTES_OF(keys[i]));
    cmph_io_adapter_t *const source = cmph_io_byte_vector_adapter(records, (cmph_uint32)count);
    cmph_config_t *const config = cmph_config_new(source);
    cmph_config_set_algo(config, ALGORITHM);
    cmph_t *const built = cmph_new(config);
    if (!built)
        abort();
    function = allocate(cmph_packed_size(built), 1);
    cmph_pack(built, function);

    key_count = count;
    by_hash = allocate(count, sizeof *by_hash);
    for (size_t i = 0; i < count; i++) {
        by_hash[cmph_search_packed(function, BYTES_OF(keys[i]))] = keys[i];
        free(records[i]);
    }
    cmph_destroy(built);
    cmph_config_destroy(config);
    cmph_io_byte_vector_adapter_destroy(source);
    free(records);
}

bool table_contains(KEY_PARAMETERS)
{
    DECLARE_KEY();
    const cmph_uint32 at = cmph_search_packed(function, BYTES_OF(key));
    return at < key_count && keys_equal(by_hash[at], key);
}
