/* Prints what a gperf table answers to every key of a set and to their near misses, so that the
   output for two generators can be compared. The table's file defines describe(). */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "queries.h"

void describe(const char *text, size_t len);

static void ask(const void *context, struct test_key query)
{
    /* gperf needs a terminator, and unless it compares lengths, no NUL before it. */
    const bool *const binary = context;
    char *const text = test_allocate(query.len + 1);
    if (query.len > 0)
        memcpy(text, query.bytes, query.len);
    if (*binary || strlen(text) == query.len)
        describe(text, query.len);
    free(text);
}

int main(int argc, char **argv)
{
    if (argc != 5)
        return EXIT_FAILURE;
    const bool binary = argv[4][0] == '1';
    struct key_set set = key_set_make(argv[1], strtoul(argv[2], NULL, 10), 1, 0, argv[3][0] == '1');
    for_each_query(&set, ask, &binary);
    key_set_free(&set);
    return EXIT_SUCCESS;
}
