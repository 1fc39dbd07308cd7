/* What both programs' command lines have in common. */
#ifndef CLI_USAGE_H
#define CLI_USAGE_H

#include <getopt.h>

#include "support/diag.h"

void usage_set_program(const char *name);

/* Exits with STATUS_USAGE. */
_Noreturn void usage_error(const char *format, ...) DIAG_PRINTF(1);

/* getopt_long(), but a bad option is a usage_error(). */
int usage_next_option(int argc, char **argv, const char *letters, const struct option *options);

/* The one file that may follow the options, or NULL for standard input. */
const char *usage_input_path(int argc, char **argv);

/* Prints lines, of which the last is NULL, and exits. */
_Noreturn void usage_print(const char *const *lines);

#endif
