/* cli/option_parser must read every command line as glibc's getopt_long() does. */
#include <assert.h>
#include <limits.h>
#include <stdio.h>

#include "cli/option_parser.h"
#include "fks/random.h"
#include "request/gperf_options.h"
#include "request/options.h"
#include "suites.h"
#include "support/buffer.h"

#ifdef __GLIBC__

#include <getopt.h>

enum { MAX_KNOWN = 128, MAX_WORDS = 6, MAX_WORD_LEN = 64, COMMAND_LINES = 30000 };

/* One program's options, in the form that each of the two parsers takes. */
struct program {
    struct known_option known[MAX_KNOWN];
    struct option for_getopt[MAX_KNOWN + 1];
    char letters[2 * MAX_KNOWN];
    size_t count;
};

static void declare(struct program *program, const char *name, char letter, bool takes_argument)
{
    const int code = letter ? letter : UCHAR_MAX + 1 + (int)program->count;
    program->known[program->count] = (struct known_option){name, code, takes_argument, 0};
    program->for_getopt[program->count++] = (struct option){name, takes_argument, NULL, code};
    char *const end = strchr(program->letters, '\0');
    if (letter) {
        end[0] = letter;
        end[1] = takes_argument ? ':' : '\0';
    }
}

static size_t below(struct fks_random *random, size_t limit)
{
    assert(limit > 0);
    return (size_t)(fks_random_next(random) % limit);
}

static void make_word(const struct program *program, struct fks_random *random, char *word)
{
    static const char *const others[] = {"keys.txt", "-",   "--",    "",    "--=x",  "---",
                                         "-:",       "-t-", "--zzz", "a=b", "-\xff", "-tCE"};
    static const char *const endings[] = {"", "", "", "=", "=value", "=a=b", "x"};
    const char *const name = program->known[below(random, program->count)].name;
    const size_t kind = below(random, 4);
    if (kind == 0) {
        snprintf(word, MAX_WORD_LEN, "%s", others[below(random, COUNT_OF(others))]);
    } else if (kind == 1) {
        const size_t len = 2 + below(random, 4);
        word[0] = '-';
        for (size_t i = 1; i < len; i++)
            word[i] = program->letters[2 + below(random, strlen(program->letters) - 2)];
        word[len] = '\0';
    } else {
        const size_t len = kind == 2 ? strlen(name) : 1 + below(random, strlen(name));
        snprintf(word, MAX_WORD_LEN, "--%.*s%s", (int)len, name,
                 endings[below(random, COUNT_OF(endings))]);
    }
}

/* Both readings stop at the first mistake, as the programs do. getopt's code for a file name is 1,
   for a missing argument ':', and for any other mistake '?'. */
static void read_with_getopt(const struct program *program, int count, char **words,
                             struct buffer *reading)
{
    optind = 0; /* this makes getopt start afresh */
    int code = 0;
    while ((code = getopt_long(count, words, program->letters, program->for_getopt, NULL)) != -1) {
        const bool is_mistake = code == ':' || code == '?';
        buffer_format(reading, "%d[%s] ", code, optarg && !is_mistake ? optarg : "none");
        if (is_mistake)
            return;
    }
    for (int i = optind; i < count; i++)
        buffer_format(reading, "1[%s] ", words[i]);
}

/* Returns the kind that ended the reading. */
static enum parsed_kind read_with_parser(const struct program *program, char **words,
                                         struct buffer *reading)
{
    struct option_parser parser = {
        .options = program->known, .option_count = program->count, .words = words + 1};
    struct parsed_word word = option_parser_next(&parser);
    for (; word.kind == PARSED_OPTION || word.kind == PARSED_FILE_NAME;
         word = option_parser_next(&parser))
        buffer_format(reading, "%d[%s] ", word.kind == PARSED_OPTION ? word.code : 1,
                      word.argument ? word.argument : "none");
    if (word.kind != PARSED_END)
        buffer_format(reading, "%d[none] ", word.kind == PARSED_MISSING_ARGUMENT ? ':' : '?');
    return word.kind;
}

static void compare_parsers(const struct program *program)
{
    struct fks_random random = {1};
    unsigned endings[PARSED_UNWANTED_ARGUMENT + 1] = {0};
    for (size_t line = 0; line < COMMAND_LINES; line++) {
        char text[MAX_WORDS][MAX_WORD_LEN] = {"program"};
        char *words[MAX_WORDS + 1] = {text[0]};
        const size_t count = 1 + below(&random, MAX_WORDS);
        for (size_t i = 1; i < count; i++)
            make_word(program, &random, words[i] = text[i]);
        struct buffer ours = {0};
        struct buffer theirs = {0};
        endings[read_with_parser(program, words, &ours)]++;
        read_with_getopt(program, (int)count, words, &theirs);
        if (!span_equals(buffer_span(&ours), buffer_span(&theirs)))
            ck_abort_msg("'%s' '%s' '%s' '%s' '%s' is read as %s, and by getopt as %s", text[1],
                         text[2], text[3], text[4], text[5], buffer_text(&ours),
                         buffer_text(&theirs));
        buffer_free(&ours);
        buffer_free(&theirs);
    }
    ck_assert_uint_gt(endings[PARSED_END], COMMAND_LINES / 4);
    for (size_t kind = PARSED_UNKNOWN; kind < COUNT_OF(endings); kind++)
        ck_assert_uint_gt(endings[kind], COMMAND_LINES / 100);
}

/* The "-" makes getopt return file names where they stand, and the ":" keeps it quiet. */
START_TEST(options_of_fksgen)
{
    static struct program program = {.letters = "-:"};
    for (const struct option_spec *row = option_table; row < option_table + option_count; row++)
        declare(&program, row->name, row->letter, row->kind != OPTION_FLAG);
    compare_parsers(&program);
}
END_TEST

START_TEST(options_of_gperf)
{
    static struct program program = {.letters = "-:"};
    for (size_t i = 0; i < GPERF_OPTION_COUNT; i++)
        declare(&program, gperf_option_table[i].name, gperf_option_table[i].letter,
                gperf_option_table[i].form != GPERF_FLAG);
    /* These are second spellings, so an abbreviation that fits both is not ambiguous. */
    declare(&program, "hash-fn-name", 'H', true);
    declare(&program, "lookup-fn-name", 'N', true);
    compare_parsers(&program);
}
END_TEST

#endif

Suite *option_parser_suite(void)
{
    Suite *const suite = suite_create("option_parser");
#ifdef __GLIBC__
    TCase *const tests = tcase_create("option_parser");
    tcase_add_test(tests, options_of_fksgen);
    tcase_add_test(tests, options_of_gperf);
    suite_add_tcase(suite, tests);
#endif
    return suite;
}
