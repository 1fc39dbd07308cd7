/* The command line of fksgen. */
#include "cli/job.h"
#include "cli/usage.h"
#include "input/decoder.h"

static const char *const help[] = {
    "Usage: fksgen [OPTION]... [FILE]",
    "Turn a fixed set of keys into a C file with a perfect-hash lookup.",
    "With no FILE, or when FILE is -, read standard input.",
    "",
    "Input:",
    "  -f, --format=FORMAT    list, raw, yaml or gperf (default: by FILE's extension)",
    "  -t, --key-type=TYPE    string (default), int32, uint32, int64 or uint64",
    "  -i, --ignore-case      treat ASCII upper and lower case alike",
    "      --value-type=TYPE  make a map: each key has a C initializer of TYPE,",
    "                         or plain text if TYPE is 'string'",
    "      --duplicates=WHAT  error (default), or first to keep the first of each",
    "      --encoding=NAME    convert the input from NAME to UTF-8",
    "",
    "Output:",
    "  -o, --output=FILE      the C file (default: standard output)",
    "      --header=FILE      also write a header",
    "  -n, --name=NAME        prefix of every emitted name (default: FILE's stem)",
    "      --include=HEADER   include HEADER, for the values; may be repeated",
    "      --enum             one enumerator a key, equal to its index",
    "      --contains-only    only NAME_contains, for the smallest table",
    "      --batch            add NAME_contains_many, faster on very large tables",
    "      --static           make everything static inline, for #include",
    "      --layout=LAYOUT    compact (default), classic or flat",
    "      --seed=N           draw other hash functions (default: 0)",
    "",
    "      --check            write nothing; say whether the output is up to date",
    "      --stats            describe the table on standard error",
    "      --help             show this help and exit",
    "      --version          show the version and exit",
    "",
    "Exit status: 0 done, 1 bad input or I/O failure, 2 wrong usage,",
    "3 --check found a stale or missing file.",
    "",
    "Example: fksgen keywords.txt -o keywords.c --header=keywords.h",
    "See fksgen(1), and fksgen(5) for the input formats.",
    NULL,
};

static const char *const version[] = {"fksgen " PACKAGE_VERSION, NULL};

enum {
    OPTION_HEADER = 256,
    OPTION_ENCODING,
    OPTION_CHECK,
    OPTION_STATS,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_SETTING, /* plus an enum setting */
};

static const struct option own_options[] = {
    {"output", required_argument, NULL, 'o'},
    {"format", required_argument, NULL, 'f'},
    {"header", required_argument, NULL, OPTION_HEADER},
    {"encoding", required_argument, NULL, OPTION_ENCODING},
    {"check", no_argument, NULL, OPTION_CHECK},
    {"stats", no_argument, NULL, OPTION_STATS},
    {"help", no_argument, NULL, OPTION_HELP},
    {"version", no_argument, NULL, OPTION_VERSION},
};

static void set(struct settings *settings, enum setting setting)
{
    const char *const text = setting_is_flag(setting) ? "true" : optarg;
    const char *const expected = settings_set(settings, setting, text);
    if (expected)
        usage_error("invalid --%s %s: expected %s", setting_names[setting],
                    diag_quote(span_of(text)).text, expected);
    settings->on_command_line[setting] = true;
}

/* `*format` is -1 until --format is given. */
static void take_option(struct job *job, int option, int *format)
{
    struct settings *const settings = &job->request.settings;
    switch (option) {
    case 'o':
        job->output_path = optarg;
        break;
    case OPTION_HEADER:
        job->header_path = optarg;
        break;
    case 'f':
        *format = names_find(format_names, span_of(optarg));
        if (*format < 0)
            usage_error("invalid --format %s: expected list, raw, yaml or gperf",
                        diag_quote(span_of(optarg)).text);
        break;
    case OPTION_ENCODING:
        if (!decoder_knows(optarg))
            usage_error("unknown --encoding %s; 'iconv -l' lists them",
                        diag_quote(span_of(optarg)).text);
        settings->encoding = optarg;
        break;
    case OPTION_CHECK:
        job->check = true;
        break;
    case OPTION_STATS:
        job->stats = true;
        break;
    case OPTION_HELP:
        usage_print(help);
    case OPTION_VERSION:
        usage_print(version);
    case 'n':
        set(settings, SETTING_NAME);
        break;
    case 't':
        set(settings, SETTING_KEY_TYPE);
        break;
    case 'i':
        set(settings, SETTING_IGNORE_CASE);
        break;
    default:
        set(settings, (enum setting)(option - OPTION_SETTING));
    }
}

/* A gperf file yields gperf's interface, which most of our options cannot shape. */
static void adapt_to_gperf(struct job *job)
{
    static const enum setting foreign[] = {SETTING_NAME,  SETTING_KEY_TYPE,      SETTING_VALUE_TYPE,
                                           SETTING_ENUM,  SETTING_CONTAINS_ONLY, SETTING_INCLUDE,
                                           SETTING_BATCH, SETTING_STATIC};
    const struct settings *const settings = &job->request.settings;
    const char *refused = job->header_path ? "header" : NULL;
    for (size_t i = 0; i < COUNT_OF(foreign); i++)
        if (settings->on_command_line[foreign[i]])
            refused = setting_names[foreign[i]];
    if (refused)
        usage_error("--%s does not apply to a gperf file; use its %%declarations, or fksgen-gperf",
                    refused);
    if (settings->ignore_case)
        gperf_set(&job->request.gperf_options, GPERF_IGNORE_CASE, span_of(""));
}

int main(int argc, char **argv)
{
    static struct job job;
    struct settings *const settings = &job.request.settings;
    usage_set_program("fksgen");
    job.arguments = argv;

    struct option options[SETTING_COUNT + COUNT_OF(own_options) + 1] = {{0}};
    for (int i = 0; i < SETTING_COUNT; i++)
        options[i] = (struct option){
            setting_names[i], setting_is_flag((enum setting)i) ? no_argument : required_argument,
            NULL, OPTION_SETTING + i};
    memcpy(options + SETTING_COUNT, own_options, sizeof own_options);

    int format = -1;
    for (int option; (option = usage_next_option(argc, argv, "f:in:o:t:", options)) != -1;)
        take_option(&job, option, &format);
    job.request.path = usage_input_path(argc, argv);
    settings->format = format < 0 ? format_of_path(job.request.path) : (enum format)format;

    if (settings->format == FORMAT_GPERF)
        adapt_to_gperf(&job);
    const char *const conflict = settings_conflict(settings);
    if (conflict)
        usage_error("%s", conflict);
    return (int)job_run(&job);
}
