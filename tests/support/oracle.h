/* Checks a generated table against binary search. Test scripts write a driver that includes some
   tables and calls one of the functions below on each. It may be compiled as C or as C++. */
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The arguments of key_set_make(). A map's values are a second set, made with the next seed. */
struct recipe {
    const char *kind;
    size_t count;
    uint64_t seed;
    int bits;
    bool ignore_case;
    const char *value_kind;
    const char *default_value;
    int32_t off_every; /* a condition switches off each key whose index is a multiple; 0 for none */
};

/* Functions that the table does not have are NULL. */
struct string_table {
    long count, min_len, max_len;
    bool (*contains)(const char *, size_t);
    int32_t (*index)(const char *, size_t);
    const char *(*key)(int32_t, size_t *);
    void (*contains_many)(const char *const *, const size_t *, size_t, bool *);
    const char *(*find)(const char *, size_t);
    const char *(*get)(const char *, size_t);
    /* The table's own copy of a key, as gperf's interface gives it, and its length. */
    const char *(*keyword)(const char *, size_t, size_t *);
};

/* The functions of --longest-prefix. Those that the table does not have are NULL. */
struct prefix_table {
    bool (*contains)(const char *, size_t, size_t *);
    int32_t (*index)(const char *, size_t, size_t *);
    const char *(*find)(const char *, size_t, size_t *);
    const char *(*get)(const char *, size_t, size_t *);
};

struct integer_table {
    long count;
    bool (*contains)(uint64_t);
    int32_t (*index)(uint64_t);
    bool (*key)(int32_t, uint64_t *);
    const char *(*find)(uint64_t);
    const char *(*get)(uint64_t);
};

/* These print the first wrong answer and exit. */
void check_string_table(const char *name, struct recipe recipe, struct string_table table);
/* The same for the functions that end in _padded. Each query has exactly 64 more bytes. */
void check_padded_table(const char *name, struct recipe recipe, struct string_table table);
void check_prefix_table(const char *name, struct recipe recipe, struct prefix_table table);
void check_integer_table(const char *name, struct recipe recipe, struct integer_table table);

#ifdef __cplusplus
}
#endif

/* Gives an integer table's functions the signatures above. */
#define ADAPT_CONTAINS(name, type)                                                                 \
    static bool name##_contains64(uint64_t key)                                                    \
    {                                                                                              \
        return name##_contains((type)key);                                                         \
    }
#define ADAPT_INDEX_AND_KEY(name, type)                                                            \
    static int32_t name##_index64(uint64_t key)                                                    \
    {                                                                                              \
        return name##_index((type)key);                                                            \
    }                                                                                              \
    static bool name##_key64(int32_t index, uint64_t *key)                                         \
    {                                                                                              \
        type narrow = 0;                                                                           \
        const bool found = name##_key(index, &narrow);                                             \
        *key = (uint64_t)narrow;                                                                   \
        return found && name##_key(index, NULL);                                                   \
    }

#endif
