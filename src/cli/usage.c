#include "cli/usage.h"

#include <stdarg.h>
#include <stdlib.h>

#include "cli/job.h"
#include "support/atomic_file.h"
#include "support/path.h"

static const char *program;

void usage_set_program(const char *name)
{
    program = name;
    diag_set_program(name);
}

static _Noreturn void suggest_help(void)
{
    fprintf(stderr, "Try '%s --help' for more information.\n", program);
    exit(STATUS_USAGE);
}

void usage_error(const char *format, ...)
{
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    diag_program_error("%s", message);
    suggest_help();
}

int usage_next_option(int argc, char **argv, const char *letters, const struct option *options)
{
    const int option = getopt_long(argc, argv, letters, options, NULL);
    if (option == '?')
        suggest_help();
    return option;
}

const char *usage_input_path(int argc, char **argv)
{
    if (argc - optind > 1)
        usage_error("more than one input file: %s", diag_quote(span_of(argv[optind + 1])).text);
    return optind == argc || path_is_standard(argv[optind]) ? NULL : argv[optind];
}

void usage_print(const char *const *lines)
{
    for (; *lines; lines++)
        puts(*lines);
    exit(atomic_file_flush_stdout() ? STATUS_DONE : STATUS_FAILED);
}
