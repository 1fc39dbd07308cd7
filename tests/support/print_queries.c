/* Usage: print_queries KIND COUNT SEED BITS IGNORE_CASE
   Prints every key of a set, and as many of its other queries as fit an AVR, as a list of bytes. A
   query is its length, its bytes, and its index or -1 in two. Numbers are little-endian. */
#include <stdio.h>
#include <stdlib.h>

#include "queries.h"

enum { ROOM_FOR_OTHERS = 12000, MAX_LEN = 255, OVERHEAD = 3 };

struct printer {
    const struct key_set *set;
    size_t stride; /* 0 while the queries are only measured */
    size_t *seen;
    size_t *bytes;
};

static size_t len_of(const struct key_set *set, struct test_key query)
{
    return set->bits > 0 ? (size_t)set->bits / 8 : query.len;
}

static void print_query(const struct key_set *set, struct test_key query)
{
    const unsigned index = (uint16_t)key_set_find(set, query);
    printf("%zu,", len_of(set, query));
    for (size_t i = 0; i < len_of(set, query); i++)
        printf("%u,", set->bits > 0 ? (uint8_t)(query.number >> 8 * i) : query.bytes[i]);
    printf("%u,%u,\n", index & 0xff, index >> 8);
}

static void visit(const void *context, struct test_key query)
{
    const struct printer *const printer = context;
    if (query.len > MAX_LEN)
        return;
    if (printer->stride == 0)
        *printer->bytes += len_of(printer->set, query) + OVERHEAD;
    else if (++*printer->seen % printer->stride == 0)
        print_query(printer->set, query);
}

int main(int argc, char **argv)
{
    if (argc != 6)
        return EXIT_FAILURE;
    struct key_set set =
        key_set_make(argv[1], strtoul(argv[2], NULL, 10), strtoul(argv[3], NULL, 10),
                     (int)strtol(argv[4], NULL, 10), argv[5][0] == '1');
    size_t seen = 0;
    size_t bytes = 0;
    for (size_t i = 0; i < set.count; i++)
        print_query(&set, set.keys[i]);
    for_each_query(&set, visit, &(struct printer){&set, 0, &seen, &bytes});
    /* An odd stride does not fall into step with the kinds of query. */
    for_each_query(&set, visit,
                   &(struct printer){&set, (1 + bytes / ROOM_FOR_OTHERS) | 1, &seen, &bytes});
    key_set_free(&set);
    return EXIT_SUCCESS;
}
