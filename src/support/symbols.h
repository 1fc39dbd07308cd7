/* A hash table from names to records. */
#ifndef SUPPORT_SYMBOLS_H
#define SUPPORT_SYMBOLS_H

#include "support/span.h"

/* A record is any struct whose first member is its name, as a span. A record never moves, so
   pointers to it stay valid. */
struct symbols {
    size_t count;
    void **records; /* in the order in which they were added */
    void **slots;
    size_t slot_count; /* 0, or a power of two that is at least twice `count` */
};

/* Returns the record with this name, or NULL. */
void *symbols_find(const struct symbols *symbols, struct span name);

/* Returns the record with this name. If there is none, adds a record of `size` bytes, which is all
   zeros except for its name. */
void *symbols_add(struct symbols *symbols, struct span name, size_t size);

/* The name of the record that was added as number `index`, from 0. */
static inline struct span symbols_name(const struct symbols *symbols, size_t index)
{
    return *(const struct span *)symbols->records[index];
}

/* Frees the records, and leaves the table empty and ready for use. */
void symbols_free(struct symbols *symbols);

#endif
