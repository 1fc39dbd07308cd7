/* The command line of fksgen-gperf, which is that of GNU gperf 3.1. */
#include "cli/job.h"
#include "cli/usage.h"

static const char *const help[] = {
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
    "  -L, --language=NAME              ANSI-C (default), C or C++",
    "  -C, --readonly-tables            make the word array const",
    "  -E, --enum                       constants are enumerators, not macros",
    "  -G, --global-table               put the word array at file scope",
    "  -I, --includes                   include <string.h>",
    "  -P, --pic                        store offsets into a pool, not pointers",
    "  -l, --compare-lengths            with -G, also emit the length table",
    "  -c, --compare-strncmp            queries need no NUL (always so)",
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
    "Accepted with no effect, as the word array is dense and the search is not",
    "gperf's: -F -S --null-strings -a -f -g -i -j -k -m -n -o -O -p -r -s.",
    "See fksgen-gperf(1).",
    NULL,
};

/* Configure scripts look for the first three words, and some take the rest for the version. */
static const char *const version[] = {
    "GNU gperf 3.1 compatible (this is fksgen-gperf, part of fksgen)",
    "fksgen " PACKAGE_VERSION,
    NULL,
};

enum { OPTION_OUTPUT = 256, OPTION_CHECK, OPTION_WITHOUT_LETTER /* plus an enum gperf_option */ };

static const char letters[] = "7CDEF:GH:IK:L:N:OPQ:S:TW:Z:acde:f:ghi:j:k:lm:noprs:tv";

/* Those that are not in gperf_option_table: older spellings, and what only steers gperf's search.
 */
static const struct option other_options[] = {
    {"output-file", required_argument, NULL, OPTION_OUTPUT},
    {"check", no_argument, NULL, OPTION_CHECK},
    {"debug", no_argument, NULL, 'd'},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'v'},
    {"hash-fn-name", required_argument, NULL, 'H'},
    {"lookup-fn-name", required_argument, NULL, 'N'},
    {"compare-strlen", no_argument, NULL, 'l'},
    {"fast", required_argument, NULL, 'f'},
    {"initial-asso", required_argument, NULL, 'i'},
    {"jump", required_argument, NULL, 'j'},
    {"key-positions", required_argument, NULL, 'k'},
    {"multiple-iterations", required_argument, NULL, 'm'},
    {"no-strlen", no_argument, NULL, 'n'},
    {"occurrence-sort", no_argument, NULL, 'o'},
    {"optimized-collision-resolution", no_argument, NULL, 'O'},
    {"random", no_argument, NULL, 'r'},
    {"size-multiple", required_argument, NULL, 's'},
};

static int code_of(enum gperf_option option)
{
    const char letter = gperf_option_table[option].letter;
    return letter ? letter : OPTION_WITHOUT_LETTER + (int)option;
}

static void set(struct gperf_options *options, enum gperf_option option)
{
    const struct gperf_option_info *const info = &gperf_option_table[option];
    const struct span value = span_of(info->form == GPERF_FLAG ? "" : optarg);
    const char *const problem = gperf_set(options, option, value);
    if (problem)
        usage_error("invalid --%s %s: %s", info->name, diag_quote(value).text, problem);
}

static void take_option(struct job *job, int code)
{
    if (code == 'h' || code == 'v')
        usage_print(code == 'h' ? help : version);
    if (code == OPTION_OUTPUT)
        job->output_path = optarg;
    job->check |= code == OPTION_CHECK;
    job->stats |= code == 'd';
    for (enum gperf_option option = 0; option < GPERF_OPTION_COUNT; option++)
        if (code == code_of(option))
            set(&job->request.gperf_options, option);
}

int main(int argc, char **argv)
{
    static struct job job = {.request.settings.format = FORMAT_GPERF};
    usage_set_program("fksgen-gperf");
    job.arguments = argv;

    struct option options[GPERF_OPTION_COUNT + COUNT_OF(other_options) + 1] = {{0}};
    for (enum gperf_option i = 0; i < GPERF_OPTION_COUNT; i++) {
        const struct gperf_option_info *const info = &gperf_option_table[i];
        options[i] =
            (struct option){info->name, info->form == GPERF_FLAG ? no_argument : required_argument,
                            NULL, code_of(i)};
    }
    memcpy(options + GPERF_OPTION_COUNT, other_options, sizeof other_options);

    for (int code; (code = usage_next_option(argc, argv, letters, options)) != -1;)
        take_option(&job, code);
    job.request.path = usage_input_path(argc, argv);
    return (int)job_run(&job);
}
