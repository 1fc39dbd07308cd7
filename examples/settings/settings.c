/* Prints what each setting on the command line is for. The program keeps its array, its loop over
   the array and its #ifdef, and fksgen replaces only the search:

       fksgen settings.c --search-array=settings.name -o settings_search.h */
#include <stdio.h>

static const struct setting {
    const char *name;
    const char *help;
} settings[] = {
    {"port", "the port to listen on"},
#ifdef WITH_ZIP
    {"zip", "how hard to compress"},
#endif
    {"user", "the account to run as"},
    {NULL, NULL},
};

#include "settings_search.h"

/* Without fksgen, this would be a loop that calls strcmp() on each name. */
static const struct setting *find_setting(const char *name)
{
    int i;
    return SETTINGS_SEARCH(i, name) ? &settings[i] : NULL;
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        const struct setting *const setting = find_setting(argv[i]);
        if (!setting) {
            fprintf(stderr, "%s is not a setting; there are", argv[i]);
            for (const struct setting *known = settings; known->name; known++)
                fprintf(stderr, " %s", known->name);
            fputc('\n', stderr);
            return 1;
        }
        printf("%s: %s\n", setting->name, setting->help);
    }
    return 0;
}
