/* A libFuzzer target: any set of distinct keys builds, and answers as a linear search does. The
   first byte chooses the options. Then each key is a length and that many bytes; every other one
   is only a query. */
#include <stdlib.h>
#include <string.h>

#include "fks/build.h"

enum { MAX_INPUT = 4096 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static uint32_t linear_search(const struct fks_keys *keys, struct fks_key query)
{
    for (uint32_t i = 0; i < keys->count; i++)
        if (fks_key_equal(keys, fks_key_at(keys, i), query))
            return i;
    return FKS_NO_KEY;
}

static size_t split(const uint8_t *data, size_t size, enum fks_key_type type,
                    struct fks_key *pieces)
{
    size_t count = 0;
    for (size_t at = 1; at < size && data[at] < size - at; at += 1 + (size_t)data[at]) {
        struct fks_key piece = {data + at + 1, data[at], 0};
        if (type != FKS_STRING) {
            memcpy(&piece.number, piece.bytes, piece.len < 8 ? piece.len : 8);
            piece = (struct fks_key){.number = type == FKS_UINT32 ? (uint32_t)piece.number
                                                                  : piece.number};
        }
        pieces[count++] = piece;
    }
    return count;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const enum fks_key_type types[] = {FKS_STRING, FKS_STRING, FKS_UINT32, FKS_UINT64};
    static struct fks_key pieces[MAX_INPUT];
    static unsigned char text[MAX_INPUT];
    static uint32_t starts[MAX_INPUT];
    static uint64_t numbers[MAX_INPUT];
    if (size == 0 || size > MAX_INPUT)
        return 0;

    struct fks_keys keys = {types[data[0] % 4], data[0] % 4 == 1, 0, text, starts, numbers};
    const size_t count = split(data, size, keys.type, pieces);
    for (size_t i = 0; i < count; i += 2) {
        if (linear_search(&keys, pieces[i]) != FKS_NO_KEY)
            continue;
        if (pieces[i].len > 0)
            memcpy(text + starts[keys.count], pieces[i].bytes, pieces[i].len);
        numbers[keys.count] = pieces[i].number;
        starts[keys.count + 1] = starts[keys.count] + (uint32_t)pieces[i].len + 1;
        keys.count++;
    }

    const struct fks_options options = {.layout = (enum fks_layout)(data[0] / 4 % 3),
                                        .tune = (enum fks_tune)(data[0] / 12 % 3),
                                        .skipped_reductions = data[0] / 64U};
    struct fks_table table;
    if (fks_build(&table, &keys, &options) != FKS_OK)
        abort();
    for (size_t i = 0; i < count; i++) {
        const uint32_t slot = fks_table_search(&table, pieces[i]);
        if ((slot == FKS_NO_SLOT ? FKS_NO_KEY : table.slot_keys[slot]) !=
            linear_search(&keys, pieces[i]))
            abort();
    }
    fks_table_free(&table);
    return 0;
}
