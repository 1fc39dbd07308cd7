/* The command line of fksgen. */
#include "cli/help.h"
#include "cli/job.h"
#include "cli/usage.h"
#include "input/text/decoder.h"
#include "request/conflicts.h"
#include "support/system.h"

enum { HELP_COLUMN = 25 };

static _Noreturn void show_help(void)
{
    static const char *const opening[] = {
        "Usage: fksgen [OPTION]... [FILE]",
        "Turn a fixed set of keys into a C file with a perfect-hash lookup.",
        "With no FILE, or when FILE is -, read standard input.",
        NULL,
    };
    static const char *const headings[] = {
        [HELP_INPUT] = "\nInput:", [HELP_OUTPUT] = "\nOutput:", [HELP_OTHER] = ""};
    static const char *const closing[] = {
        "",
        "Exit status: 0 done, 1 bad input or I/O failure, 2 wrong usage,",
        "3 --check found a stale or missing file.",
        "",
        "Example: fksgen keywords.txt -o keywords.c --header=keywords.h",
        "See fksgen(1), fksgen(3) for the generated code, and fksgen(5) for the input.",
        NULL,
    };
    help_print_lines(opening);
    for (size_t section = 0; section < COUNT_OF(headings); section++) {
        puts(headings[section]);
        for (size_t i = 0; i < option_count; i++)
            if (option_table[i].section == section)
                help_print_option(&option_table[i], HELP_COLUMN);
    }
    help_print_lines(closing);
    help_finish();
}

/* The option's choices are in the same order as enum diag_warnings. */
static enum diag_warnings treatment_of_warnings(const struct option_spec *option,
                                                const char *argument)
{
    const int choice = names_find(option->choices, span_of(argument));
    if (choice < 0)
        usage_error("invalid --warnings %s: expected show, hide or error",
                    diag_quote(span_of(argument)).text);
    return (enum diag_warnings)choice;
}

static void take_option(struct job *job, const struct option_spec *option, const char *argument)
{
    const struct span name = span_of(option->name);
    usage_set(&job->request.settings, option, argument);
    if (span_is(name, "output"))
        job->output_path = argument;
    if (span_is(name, "header"))
        job->header_path = argument;
    job->check |= span_is(name, "check");
    job->request.is_local_only |= span_is(name, "local-only");
    job->stats |= span_is(name, "stats");
    job->prints_entries |= span_is(name, "print-entries");
    if (span_is(name, "warnings"))
        job->warnings = treatment_of_warnings(option, argument);
    if (span_is(name, "encoding") && !decoder_knows(argument))
        usage_error("unknown --encoding %s; 'iconv -l' lists them",
                    diag_quote(span_of(argument)).text);
    if (span_is(name, "help"))
        show_help();
    if (span_is(name, "version")) {
        puts("fksgen " PACKAGE_VERSION);
        help_finish();
    }
}

static void check_options(const struct settings *settings)
{
    const enum format format = settings->format;
    for (const struct option_spec *option = option_table; option < option_table + option_count;
         option++)
        if (settings->on_command_line & option_bit(option) &&
            !(option->formats & FORMAT_BIT(format)))
            usage_error("--%s does not apply to a %s file%s", option->name, format_names[format],
                        format == FORMAT_GPERF && option->formats & FORMAT_BIT(FORMAT_YAML) &&
                                option->role != READS_INPUT
                            ? "; use its %declarations, or fksgen-gperf"
                            : "");

    /* A YAML file may still resolve the conflict, unless both options are on the command line. */
    const struct conflict conflict = conflicts_find(settings);
    if (conflict.reason && (format != FORMAT_YAML || settings_chooses_records(settings) ||
                            (settings_on_command_line(settings, conflict.options[0]) &&
                             settings_on_command_line(settings, conflict.options[1]))))
        usage_error("%s", conflict.reason);
}

int main(int argc, char **argv)
{
    static struct job job;
    struct settings *const settings = &job.request.settings;
    job.arguments = system_start(argc, argv);
    usage_start("fksgen", job.arguments);

    for (size_t i = 0; i < option_count; i++)
        usage_declare_row(&option_table[i]);
    for (struct parsed_word word; usage_next_option(&word);)
        for (size_t i = 0; i < option_count; i++)
            if (word.code == usage_code_of(&option_table[i]))
                take_option(&job, &option_table[i], word.argument);
    job.request.path = usage_input_path();
    if (!settings_on_command_line(settings, "format"))
        settings->format = settings_implied_format(settings, job.request.path);

    check_options(settings);
    settings_add_implied(settings);
    if (job.prints_entries && job.check)
        usage_error("--print-entries makes no table for --check to compare");
    if (settings->format == FORMAT_GPERF && settings->ignore_case)
        gperf_set(&job.request.gperf_options, GPERF_IGNORE_CASE, span_of(""));
    return (int)job_run(&job);
}
