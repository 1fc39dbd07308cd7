/* Prints --help. The bash completion reads the options and their choices from this text. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "request/options.h"

/* Prints an array of lines that ends with NULL. */
void help_print_lines(const char *const *lines);

/* Prints an option with its description, which starts at `column`. */
void help_print_option(const struct option_spec *option, int column);

/* Exits, with a failure if standard output could not be written. */
_Noreturn void help_finish(void);

#endif
