/* A set of integers that is built once, in expected linear time, and then answers in O(1). */
#ifndef FIXED_SET_H
#define FIXED_SET_H

#include "fks/build.h"

struct fixed_set {
    uint64_t *numbers;
    struct fks_table table;
};

/* The numbers must be distinct. Call fixed_set_free() afterwards, whatever the result. */
enum fks_status fixed_set_initialize(struct fixed_set *set, const int32_t *numbers, uint32_t count);
bool fixed_set_contains(const struct fixed_set *set, int32_t number);
void fixed_set_free(struct fixed_set *set);

#endif
