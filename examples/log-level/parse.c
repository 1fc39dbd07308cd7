/* Usage: parse NAME...
   Turns each name into its enum log_level, and prints that back. */
#include <stdio.h>
#include <string.h>

/* fksgen --from-enum=log_level --strip-prefix=LEVEL_ --ignore-case --value-type='enum log_level'
          --include=log_level.h --name=level_names --static log_level.h -o level_names.h */
#include "level_names.h"

/* The first name that it has. */
static const char *name_of(enum log_level level)
{
    for (int32_t i = 0; i < LEVEL_NAMES_COUNT; i++) {
        size_t len = 0;
        const char *const name = level_names_key(i, &len);
        const enum log_level *const value = level_names_find(name, len);
        if (value && *value == level)
            return name;
    }
    return "unknown";
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        const enum log_level *const level = level_names_find(argv[i], strlen(argv[i]));
        if (!level) {
            fprintf(stderr, "%s is no level; there are", argv[i]);
            for (int32_t index = 0; index < LEVEL_NAMES_COUNT; index++)
                fprintf(stderr, " %s", level_names_key(index, NULL));
            fputc('\n', stderr);
            return 1;
        }
        printf("%s is %d\n", name_of(*level), (int)*level);
    }
    return 0;
}
