/* Usage: switch WORD...
   A switch on strings, in place of a chain of strcmp() calls. The strings stay in the case labels.
 */
#include <stdio.h>

/* fksgen switch.c --macro=IS --columns=2 --enum --c-strings --static -n opt -o opt.h */
#include "opt.h"

/* `name` is the enumerator that fksgen makes of `text`, without its prefix. */
#define IS(name, text) OPT_##name

static const char *describe(const char *word)
{
    switch (opt_index_str(word)) {
    case IS(GET, "get"):
        return "reads a value";
    case IS(PUT, "put"):
    case IS(MINUS_S, "-s"):
        return "stores a value";
    default:
        return "is unknown";
    }
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++)
        printf("%s %s\n", argv[i], describe(argv[i]));
    return 0;
}
