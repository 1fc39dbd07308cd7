/* Seeded key sets with the structure that breaks weak hashes. Nothing here comes from src/. */
#ifndef TESTS_KEY_SETS_H
#define TESTS_KEY_SETS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct test_key {
    unsigned char *bytes;
    size_t len;
    uint64_t number;
    int32_t index;
};

struct key_set {
    int bits; /* 0 for strings; otherwise 8, 16, 32 or 64, and numbers are cut to that width */
    bool ignore_case;
    size_t count;
    struct test_key *keys;
    struct test_key *sorted;
};

/* Both end with NULL. */
extern const char *const string_kinds[];
extern const char *const integer_kinds[];

/* At most `count` distinct keys. A `kind` with a slash in it is a file of lines.

   Two kinds give exactly `count` keys, or all that there are: "scattered" for integers, and
   "SHORTEST-LONGEST:ALPHABET" for strings, in which both lengths occur. The alphabets are "two"
   letters, "lower" case, "mixed" case with the neighbours of letters, "ascii" (the same without
   high bytes), "plain" (letters and bytes below them), "extreme" (zeros and high bytes) and "any".
 */
struct key_set key_set_make(const char *kind, size_t count, uint64_t seed, int bits,
                            bool ignore_case);

/* The index of `query`, or -1, by binary search. */
int32_t key_set_find(const struct key_set *set, struct test_key query);

void key_set_free(struct key_set *set);

uint64_t test_random(uint64_t *state);

/* The lowest `bits` bits. */
uint64_t test_mask(int bits);

/* Zero-filled; aborts when memory runs out. */
void *test_allocate(size_t size);

#endif
