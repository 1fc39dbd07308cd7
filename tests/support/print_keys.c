/* Usage: print_keys KIND COUNT SEED TYPE IGNORE_CASE
   Prints a key set as a list file, which for strings is also a gperf file. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "key_sets.h"

int main(int argc, char **argv)
{
    if (argc != 6)
        return EXIT_FAILURE;
    const char *const type = argv[4];
    const int bits = strstr(type, "64") ? 64 : strstr(type, "32") ? 32 : 0;
    struct key_set set = key_set_make(argv[1], strtoul(argv[2], NULL, 10),
                                      strtoul(argv[3], NULL, 10), bits, argv[5][0] == '1');
    for (size_t i = 0; i < set.count; i++) {
        const struct test_key key = set.keys[i];
        if (bits == 0) {
            putchar('"');
            for (size_t at = 0; at < key.len; at++)
                printf("\\%03o", key.bytes[at]);
            puts("\"");
        } else if (type[0] == 'u') {
            printf("%" PRIu64 "\n", key.number);
        } else {
            printf("%" PRId64 "\n", bits == 32 ? (int32_t)key.number : (int64_t)key.number);
        }
    }
    key_set_free(&set);
    return EXIT_SUCCESS;
}
