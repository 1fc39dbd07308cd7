#include "cli/help.h"

#include <stdlib.h>

#include "cli/job.h"
#include "support/atomic_file.h"

void help_print_lines(const char *const *lines)
{
    for (; *lines; lines++)
        puts(*lines);
}

void help_print_option(const struct option_spec *option, int column)
{
    int used = option->letter ? printf("  -%c, --%s", option->letter, option->name)
                              : printf("      --%s", option->name);
    if (option->argument)
        used += printf("=%s", option->argument);
    for (const char *const *choice = option->choices; choice && *choice; choice++)
        used += printf("%c%s", choice == option->choices ? '=' : '|', *choice);
    if (used + 2 > column) {
        putchar('\n');
        used = 0;
    }
    for (struct span rest = span_of(option->help); rest.len > 0; used = 0) {
        const struct span line = span_next_line(&rest);
        printf("%*s%.*s\n", column - used, "", (int)line.len, line.data);
    }
}

void help_finish(void)
{
    exit(atomic_file_flush_stdout() ? STATUS_DONE : STATUS_FAILED);
}
