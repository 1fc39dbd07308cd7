/* The command line of fksgen-gperf, which is that of GNU gperf 3.1. */
#include "cli/gperf_usage.h"
#include "cli/help.h"
#include "cli/job.h"
#include "cli/usage.h"
#include "request/conflicts.h"
#include "support/system.h"

enum { HELP_COLUMN = 35 };

static const char *const help_opening[] = {
    "Usage: fksgen-gperf [OPTION]... [FILE]",
    "Take gperf's options and input, and emit its interface over an FKS table.",
    "",
    "      --output-file=FILE           write to FILE, not standard output",
    "      --check                      write nothing; exit 3 if FILE is stale",
    "  -e, --delimiters=CHARS           what may end a keyword (default: a comma)",
    "  -t, --struct-type                keywords have fields, in a declared struct",
    "  -T, --omit-struct-type           do not copy that declaration",
    "  -D, --duplicates                 allow a keyword more than once",
    "      --ignore-case                treat ASCII upper and lower case alike",
    "  -7, --seven-bit                  refuse keywords that are not ASCII",
    "  -L, --language=ANSI-C|C|C++      default: ANSI-C",
    "  -C, --readonly-tables            make the word array const",
    "  -E, --enum                       constants are enumerators, not macros",
    "  -G, --global-table               put the word array at file scope",
    "  -I, --includes                   include <string.h>",
    "  -P, --pic                        store offsets into a pool, not pointers",
    "  -l, --compare-lengths            with -G, also emit the length table",
    "  -c, --compare-strncmp            the string need not end in a NUL (always on)",
    NULL,
};

static const char *const help_closing[] = {
    "",
    "Names:",
    "  -N, --lookup-function-name=NAME  default: in_word_set",
    "  -H, --hash-function-name=NAME    default: hash",
    "  -Z, --class-name=NAME            default: Perfect_Hash",
    "  -K, --slot-name=NAME             default: name",
    "  -W, --word-array-name=NAME       default: wordlist",
    "  -Q, --string-pool-name=NAME      default: stringpool",
    "      --length-table-name=NAME     default: lengthtable",
    "      --constants-prefix=PREFIX    default: none",
    "",
    "  -d, --debug                      describe the table on standard error",
    "  -h, --help                       show this help and exit",
    "  -v, --version                    show the version and exit",
    "",
    "These options of gperf are accepted, but have no effect on this program's",
    "table: -F -S --null-strings -a -f -g -i -j -k -m -n -o -O -p -r -s.",
    "See fksgen-gperf(1).",
    NULL,
};

/* Configure scripts search for "GNU gperf", and take the rest of that line as the version. */
static const char *const version[] = {
    "GNU gperf 3.1",
    "This is fksgen-gperf, from fksgen " PACKAGE_VERSION ", which stands in for it.",
    NULL,
};

static void set_gperf_option(struct gperf_options *options, enum gperf_option option,
                             const char *argument)
{
    const struct gperf_option_info *const info = &gperf_option_table[option];
    const struct span value = span_of(info->form == GPERF_FLAG ? "" : argument);
    const char *const problem = gperf_set(options, option, value);
    if (problem)
        usage_error("invalid --%s %s: %s", info->name, diag_quote(value).text, problem);
}

static _Noreturn void show_help(void)
{
    help_print_lines(help_opening);
    for (size_t i = 0; i < option_count; i++)
        if (option_table[i].in_gperf_program)
            help_print_option(&option_table[i], HELP_COLUMN);
    help_print_lines(help_closing);
    help_finish();
}

static void take_option(struct job *job, int code, const char *argument)
{
    if (code == 'h')
        show_help();
    if (code == 'v') {
        help_print_lines(version);
        help_finish();
    }
    if (code == GPERF_USAGE_OUTPUT)
        job->output_path = argument;
    job->check |= code == GPERF_USAGE_CHECK;
    job->stats |= code == 'd';
    for (enum gperf_option option = 0; option < GPERF_OPTION_COUNT; option++)
        if (code == gperf_usage_code_of(option))
            set_gperf_option(&job->request.gperf_options, option, argument);
    for (size_t i = 0; i < option_count; i++)
        if (option_table[i].in_gperf_program && code == usage_code_of(&option_table[i]))
            usage_set(&job->request.settings, &option_table[i], argument);
}

int main(int argc, char **argv)
{
    static struct job job = {.request.settings.format = FORMAT_GPERF};
    job.arguments = system_start(argc, argv);
    usage_start("fksgen-gperf", job.arguments);

    gperf_usage_declare();
    for (struct parsed_word word; usage_next_option(&word);)
        take_option(&job, word.code, word.argument);
    job.request.path = usage_input_path();
    const char *const conflict = conflicts_find(&job.request.settings).reason;
    if (conflict)
        usage_error("%s", conflict);
    return (int)job_run(&job);
}
