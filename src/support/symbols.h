/* A record for each name, found in constant time. */
#ifndef SUPPORT_SYMBOLS_H
#define SUPPORT_SYMBOLS_H

#include "support/span.h"

/* A record is a struct whose first member is its name, as a span. It never moves. */
struct symbols {
    size_t count;
    void **records; /* in the order in which they were added */
    void **slots;
    size_t slot_count; /* 0, or a power of two that is at least twice `count` */
};

/* NULL if there is none. */
void *symbols_find(const struct symbols *symbols, struct span name);

/* The same, but if there is none, adds one of `size` bytes that has only its name set. */
void *symbols_add(struct symbols *symbols, struct span name, size_t size);

/* The name of the record that was added as number `index`, from 0. */
static inline struct span symbols_name(const struct symbols *symbols, size_t index)
{
    return *(const struct span *)symbols->records[index];
}

/* Leaves it empty, as all zeros are. */
void symbols_free(struct symbols *symbols);

#endif
