/* The command-line parsing that fksgen and fksgen-gperf share. */
#ifndef CLI_USAGE_H
#define CLI_USAGE_H

#include "cli/option_parser.h"
#include "request/settings.h"
#include "support/diag.h"

/* Call this before any other function here. `arguments` is like main()'s argv. */
void usage_start(const char *name, char *const *arguments);

/* Reports a mistake on the command line, and exits with STATUS_USAGE. */
_Noreturn void usage_error(const char *format, ...) PRINTF_LIKE(1);

/* Declares an option. usage_next_option() gives `code` when it meets the option. `code` must be
   the option's letter if it has one, and otherwise above UCHAR_MAX. `name` is NULL for an option
   that has only a letter. */
void usage_declare(const char *name, int code, bool takes_argument, enum release since);

/* A row of the option table that has no letter gets a code from here up. */
enum { USAGE_FIRST_ROW_CODE = 1024 };

/* Declares a row of the option table. Its code is usage_code_of(option). */
void usage_declare_row(const struct option_spec *option);
int usage_code_of(const struct option_spec *option);

/* Reads the next option into `word`, or returns false at the end. A mistake ends the
   program. An abbreviation keeps the meaning that it had in the first release that accepted it,
   even if a newer option starts with the same letters. */
bool usage_next_option(struct parsed_word *word);

/* Stores `argument` in the option's setting. An invalid argument ends the program. */
void usage_set(struct settings *settings, const struct option_spec *option, const char *argument);

/* Returns the input file that the command line names, or NULL for standard input. */
const char *usage_input_path(void);

#endif
