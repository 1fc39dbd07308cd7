/* Usage: print_keys KIND COUNT SEED TYPE IGNORE_CASE
   Prints a key set as a list file, which for strings is also a gperf file. */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "key_sets.h"

static void print_string(struct test_key key)
{
    putchar('"');
    for (size_t at = 0; at < key.len; at++) {
        if (isalpha(key.bytes[at]))
            putchar(key.bytes[at]);
        else
            printf("\\%03o", key.bytes[at]);
    }
    puts("\"");
}

int main(int argc, char **argv)
{
    if (argc != 6)
        return EXIT_FAILURE;
    const char *const type = argv[4];
    const int bits = (int)strtol(type + strcspn(type, "0123456789"), NULL, 10);
    struct key_set set = key_set_make(argv[1], strtoul(argv[2], NULL, 10),
                                      strtoul(argv[3], NULL, 10), bits, argv[5][0] == '1');
    for (size_t i = 0; i < set.count; i++) {
        const uint64_t number = set.keys[i].number;
        if (bits == 0)
            print_string(set.keys[i]);
        else if (type[0] != 'u' && number >> (bits - 1))
            printf("-%" PRIu64 "\n", -number & test_mask(bits));
        else
            printf("%" PRIu64 "\n", number);
    }
    key_set_free(&set);
    return EXIT_SUCCESS;
}
