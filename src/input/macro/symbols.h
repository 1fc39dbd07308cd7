/* A record for each name, found in constant time. */
#ifndef INPUT_MACRO_SYMBOLS_H
#define INPUT_MACRO_SYMBOLS_H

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

/* Leaves it empty, as all zeros are. */
void symbols_free(struct symbols *symbols);

#endif
