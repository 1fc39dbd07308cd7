#include <string.h>

#include "colours.h"

/* Succeeds if its argument is a colour. */
int main(int argc, char **argv)
{
    return argc == 2 && colours_contains(argv[1], strlen(argv[1])) ? 0 : 1;
}
