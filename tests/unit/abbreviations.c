/* An abbreviated option means what it meant in the first release that had an option with those
   first letters. If the abbreviation was ambiguous in that release, it is still refused. */
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/gperf_usage.h"
#include "cli/job.h"
#include "cli/usage.h"
#include "suites.h"

/* The long options that each release added, from release 1.0 on. Only append to these lists. */
static const char *const fksgen_releases[] = {
    "name key-type ignore-case value-type include enum contains-only batch static layout seed "
    "duplicates output format header encoding check stats help version",
    "tune default language progmem no-std-includes columns separator records macro comment "
    "skip-lines",
    "list-macro from-enum from-defines conditional strip-prefix exclude skip-empty base "
    "print-entries warnings",
    "reverse c-strings banner from-array exclude-matching",
    "search-array local-only",
    "no-quotes padded longest-prefix",
    NULL,
};
static const char *const gperf_releases[] = {
    "delimiters struct-type ignore-case language slot-name initializer-suffix hash-function-name "
    "lookup-function-name class-name seven-bit compare-lengths compare-strncmp readonly-tables "
    "enum includes global-table pic string-pool-name null-strings constants-prefix "
    "word-array-name length-table-name switch omit-struct-type duplicates output-file check debug "
    "help version hash-fn-name lookup-fn-name compare-strlen fast initial-asso jump key-positions "
    "multiple-iterations no-strlen occurrence-sort optimized-collision-resolution random "
    "size-multiple",
    "tune",
    "",
    "banner",
    NULL,
};

enum { REFUSED = -1 };

static struct span next_name(struct span *names)
{
    const struct span name = span_take(*names, span_find(*names, ' '));
    *names = span_drop(*names, name.len + 1);
    return name;
}

/* Parses the command line "program --NAME x", and returns the option's code. */
static int parse(struct span name)
{
    char program[] = "program";
    char argument[] = "x";
    char option[64];
    snprintf(option, sizeof option, "--%.*s", (int)name.len, name.data);
    char *words[] = {program, option, argument, NULL};
    struct parsed_word word;
    usage_start(program, words);
    ck_assert(usage_next_option(&word));
    return word.code;
}

/* A refusal ends the process, so this needs a process of its own. */
static bool is_refused(struct span name)
{
    const pid_t child = fork();
    if (child == 0) {
        close(STDERR_FILENO);
        parse(name);
        _exit(EXIT_SUCCESS);
    }
    int status = 0;
    return waitpid(child, &status, 0) == child && WIFEXITED(status) &&
           WEXITSTATUS(status) == STATUS_USAGE;
}

/* Returns the code that `start` had in the first release in which it matched anything. Two
   spellings of one option have the same code, and so are not ambiguous. */
static int first_meaning(const char *const *releases, struct span start)
{
    int meaning = REFUSED;
    bool is_ambiguous = false;
    for (; *releases && meaning == REFUSED; releases++) {
        for (struct span names = span_of(*releases); names.len > 0;) {
            const struct span name = next_name(&names);
            if (span_equals(name, start))
                return parse(name);
            if (!span_has_prefix(name, start))
                continue;
            is_ambiguous |= meaning != REFUSED && meaning != parse(name);
            meaning = parse(name);
        }
    }
    return is_ambiguous ? REFUSED : meaning;
}

static void check_abbreviation(const char *const *releases, struct span start)
{
    const int meaning = first_meaning(releases, start);
    const bool holds = meaning == REFUSED ? is_refused(start) : parse(start) == meaning;
    ck_assert_msg(holds, "--%.*s has changed its meaning", (int)start.len, start.data);
}

/* Returns the number of options in the lists. */
static size_t check_abbreviations(const char *const *releases)
{
    size_t count = 0;
    for (const char *const *release = releases; *release; release++) {
        for (struct span names = span_of(*release); names.len > 0; count++) {
            const struct span name = next_name(&names);
            for (size_t len = 1; len < name.len; len++)
                check_abbreviation(releases, span_take(name, len));
        }
    }
    return count;
}

START_TEST(of_fksgen)
{
    for (size_t i = 0; i < option_count; i++)
        usage_declare_row(&option_table[i]);
    ck_assert_uint_eq(check_abbreviations(fksgen_releases), option_count);
}
END_TEST

START_TEST(of_fksgen_gperf)
{
    gperf_usage_declare();
    ck_assert_uint_gt(check_abbreviations(gperf_releases), GPERF_OPTION_COUNT);
}
END_TEST

Suite *abbreviations_suite(void)
{
    Suite *const suite = suite_create("abbreviations");
    TCase *const tests = tcase_create("abbreviations");
    tcase_add_test(tests, of_fksgen);
    tcase_add_test(tests, of_fksgen_gperf);
    suite_add_tcase(suite, tests);
    return suite;
}
