#include "cli/gperf_usage.h"

#include "cli/usage.h"

/* An option without a letter gets this code, plus its enum gperf_option. */
enum { OPTION_WITHOUT_LETTER = GPERF_USAGE_CHECK + 1 };
_Static_assert(OPTION_WITHOUT_LETTER + GPERF_OPTION_COUNT <= USAGE_FIRST_ROW_CODE,
               "two options must not have the same code");

static const char ignored_letters[] = "agp";

/* The options that are not in gperf_option_table: those that direct the run, older spellings, and
   those that only steer gperf's own search. */
static const struct option other_options[] = {
    {"output-file", required_argument, NULL, GPERF_USAGE_OUTPUT},
    {"check", no_argument, NULL, GPERF_USAGE_CHECK},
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

int gperf_usage_code_of(enum gperf_option option)
{
    const char letter = gperf_option_table[option].letter;
    return letter ? letter : OPTION_WITHOUT_LETTER + (int)option;
}

void gperf_usage_declare(void)
{
    for (enum gperf_option i = 0; i < GPERF_OPTION_COUNT; i++)
        usage_declare(gperf_option_table[i].name, gperf_usage_code_of(i),
                      gperf_option_table[i].form != GPERF_FLAG, RELEASE_1_0);
    for (size_t i = 0; i < COUNT_OF(other_options); i++)
        usage_declare(other_options[i].name, other_options[i].val,
                      other_options[i].has_arg == required_argument, RELEASE_1_0);
    for (const char *letter = ignored_letters; *letter; letter++)
        usage_declare(NULL, *letter, false, RELEASE_1_0);
    for (size_t i = 0; i < option_count; i++)
        if (option_table[i].in_gperf_program)
            usage_declare_row(&option_table[i]);
}
