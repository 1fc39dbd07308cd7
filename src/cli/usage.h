/* What both programs' command lines have in common. */
#ifndef CLI_USAGE_H
#define CLI_USAGE_H

#include <getopt.h>

#include "request/settings.h"
#include "support/diag.h"

/* Comes before all else. */
void usage_set_program(const char *name);

/* Exits with STATUS_USAGE. */
_Noreturn void usage_error(const char *format, ...) PRINTF_LIKE(1);

/* Declares an option, for which usage_next_option() returns `code`. That is its letter if it has
   one, and otherwise above UCHAR_MAX. An option that is only a letter has a NULL name. */
void usage_declare(const char *name, int code, bool takes_argument, enum release since);

/* The same for a row of the option table, whose code is usage_code_of(option). */
void usage_declare_row(const struct option_spec *option);
int usage_code_of(const struct option_spec *option);

/* getopt_long() over what has been declared, but a bad option is a usage_error(). An abbreviation
   is matched against the earliest release that has an option for it, and so keeps its meaning. */
int usage_next_option(int argc, char **argv);

/* Gives an option its `optarg`. A bad one is a usage_error(). */
void usage_set(struct settings *settings, const struct option_spec *option);

/* The one file among the options, or NULL for standard input. */
const char *usage_input_path(void);

#endif
