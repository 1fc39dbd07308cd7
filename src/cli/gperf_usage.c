#include "cli/gperf_usage.h"

#include "cli/usage.h"

/* An option without a letter gets this code, plus its enum gperf_option. */
enum { OPTION_WITHOUT_LETTER = GPERF_USAGE_CHECK + 1 };
_Static_assert(OPTION_WITHOUT_LETTER + GPERF_OPTION_COUNT <= USAGE_FIRST_ROW_CODE,
               "two options must not have the same code");

static const char ignored_letters[] = "agp";

/* The options that are not in gperf_option_table: those that direct the run, older spellings, and
   those that only steer gperf's own search. */
static const struct {
    const char *name;
    int code;
    bool takes_argument;
} other_options[] = {
    {"output-file", GPERF_USAGE_OUTPUT, true},
    {"check", GPERF_USAGE_CHECK, false},
    {"debug", 'd', false},
    {"help", 'h', false},
    {"version", 'v', false},
    {"hash-fn-name", 'H', true},
    {"lookup-fn-name", 'N', true},
    {"compare-strlen", 'l', false},
    {"fast", 'f', true},
    {"initial-asso", 'i', true},
    {"jump", 'j', true},
    {"key-positions", 'k', true},
    {"multiple-iterations", 'm', true},
    {"no-strlen", 'n', false},
    {"occurrence-sort", 'o', false},
    {"optimized-collision-resolution", 'O', false},
    {"random", 'r', false},
    {"size-multiple", 's', true},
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
        usage_declare(other_options[i].name, other_options[i].code, other_options[i].takes_argument,
                      RELEASE_1_0);
    for (const char *letter = ignored_letters; *letter; letter++)
        usage_declare(NULL, *letter, false, RELEASE_1_0);
    for (size_t i = 0; i < option_count; i++)
        if (option_table[i].in_gperf_program)
            usage_declare_row(&option_table[i]);
}
