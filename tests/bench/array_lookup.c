/* The ways to search an array of structs for a string that ends in a NUL. ROWS names the file with
   the array, and TABLE the generated file, if the way has one. Each way returns the row's value, or
   -1. The length of the query is not used. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "bench.h"

struct row {
#ifdef NAME_SIZE
    char name[NAME_SIZE];
#else
    const char *name;
#endif
    int32_t value;
};

#ifdef ROWS
#include ROWS
#else
static const struct row rows[] = {{"example", 0}};
#endif
#ifdef TABLE
#include TABLE
#endif

#ifdef IGNORE_CASE
#define COMPARE strcasecmp
#else
#define COMPARE strcmp
#endif

int32_t array_value(const char *text);

#if defined BY_SEARCH_MACRO
int32_t array_value(const char *text)
{
    size_t i = 0;
    return TABLE_SEARCH(i, text) ? rows[i].value : -1;
}
#elif defined BY_MAP
int32_t array_value(const char *text)
{
    return table_get_str(text);
}
#elif defined GPERF_INTERFACE
int32_t array_value(const char *text)
{
    const struct keyword *const keyword = in_word_set(text, strlen(text));
    return keyword ? keyword->index : -1;
}
#elif defined BY_BSEARCH
static int compare_with_row(const void *text, const void *row)
{
    return COMPARE(text, ((const struct row *)row)->name);
}

int32_t array_value(const char *text)
{
    const struct row *const row =
        bsearch(text, rows, sizeof rows / sizeof *rows, sizeof *rows, compare_with_row);
    return row ? row->value : -1;
}
#else
int32_t array_value(const char *text)
{
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        if (COMPARE(text, rows[i].name) == 0)
            return rows[i].value;
    return -1;
}
#endif
