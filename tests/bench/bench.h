/* What a contender that builds its table at run time provides. It is compiled once for each kind
   of key: with INTEGER_KEYS as a type, with IGNORE_CASE, or with neither. With VALUE_OF, it
   has a function of that name, which gives a key's index or -1, in place of table_contains. */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef INTEGER_KEYS
typedef INTEGER_KEYS bench_key;
#define KEY_PARAMETERS bench_key key
#define KEY_ARGUMENTS(query) (query)
#else
typedef struct {
    const char *text; /* NUL-terminated, for the contenders that need it */
    size_t len;
} bench_key;
#define KEY_PARAMETERS const char *text, size_t len
#define KEY_ARGUMENTS(query) (query).text, (query).len
#endif

/* Opens a lookup by declaring `key`, in lower case if case is ignored. */
#if defined INTEGER_KEYS
#define DECLARE_KEY() (void)key
#elif defined IGNORE_CASE
#define DECLARE_KEY()                                                                              \
    char lowered[64];                                                                              \
    if (len > sizeof lowered)                                                                      \
        return false;                                                                              \
    for (size_t i = 0; i < len; i++)                                                               \
        lowered[i] = (char)(text[i] | ((unsigned char)(text[i] - 'A') < 26) << 5);                 \
    const bench_key key = {lowered, len}
#else
#define DECLARE_KEY() const bench_key key = {text, len}
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define EXPORTED __attribute__((visibility("default")))

/* The keys are sorted, in lower case if case is ignored, and outlive the table. */
EXPORTED void bench_build(const bench_key *keys, size_t count);

/* Every array of queries has the padding that --padded needs. */
#ifdef PADDED
#define TABLE_CONTAINS table_contains_padded
#else
#define TABLE_CONTAINS table_contains
#endif

/* A table that is included, as TABLE, declares its own lookup. */
#if defined TABLE
#define CONTAINS(query) TABLE_CONTAINS(KEY_ARGUMENTS(query))
#elif defined GPERF_INTERFACE && defined VALUE_OF
struct keyword {
    const char *name;
    int32_t index;
};
const struct keyword *in_word_set(KEY_PARAMETERS);

static inline int32_t VALUE_OF(KEY_PARAMETERS)
{
    const struct keyword *const keyword = in_word_set(text, len);
    return keyword ? keyword->index : -1;
}
#elif defined GPERF_INTERFACE
const char *in_word_set(KEY_PARAMETERS);
#define CONTAINS(query) (in_word_set(KEY_ARGUMENTS(query)) != NULL)
#elif defined VALUE_OF
int32_t VALUE_OF(KEY_PARAMETERS);
#else
bool TABLE_CONTAINS(KEY_PARAMETERS);
#define CONTAINS(query) TABLE_CONTAINS(KEY_ARGUMENTS(query))
#endif

#ifdef __cplusplus
}
#endif

#endif
