#include "support/symbols.h"

#include <stdlib.h>

#include "support/digest.h"
#include "support/memory.h"

static struct span *name_of(void *record)
{
    return record;
}

/* Returns the slot that holds the name's record, or the empty slot where that record would go. */
static void **slot_for(const struct symbols *symbols, struct span name)
{
    struct digest digest = {0};
    digest_add(&digest, name);
    for (uint64_t at = digest_finish(&digest);; at++) {
        void **const slot = &symbols->slots[at & (symbols->slot_count - 1)];
        if (!*slot || span_equals(*name_of(*slot), name))
            return slot;
    }
}

static void grow(struct symbols *symbols)
{
    free(symbols->slots);
    symbols->slot_count = symbols->slot_count > 0 ? 2 * symbols->slot_count : 16;
    symbols->slots = memory_array(symbols->slot_count, sizeof(void *));
    symbols->records = memory_resize(symbols->records, symbols->slot_count / 2 * sizeof(void *));
    for (size_t i = 0; i < symbols->count; i++)
        *slot_for(symbols, *name_of(symbols->records[i])) = symbols->records[i];
}

void *symbols_find(const struct symbols *symbols, struct span name)
{
    return symbols->count > 0 ? *slot_for(symbols, name) : NULL;
}

void *symbols_add(struct symbols *symbols, struct span name, size_t size)
{
    if (2 * symbols->count == symbols->slot_count)
        grow(symbols);
    void **const slot = slot_for(symbols, name);
    if (!*slot) {
        char *const record = memory_array(1, size + name.len);
        *slot = symbols->records[symbols->count++] = record;
        *name_of(record) = (struct span){memcpy(record + size, name.data, name.len), name.len};
    }
    return *slot;
}

void symbols_free(struct symbols *symbols)
{
    for (size_t i = 0; i < symbols->count; i++)
        free(symbols->records[i]);
    free(symbols->records);
    free(symbols->slots);
    *symbols = (struct symbols){0};
}
