/* Asks gperf's table and ours about every key of a set and its near misses, and exits at the first
   answer that differs. */
#include "gperf_driver.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "queries.h"

enum { ANSWER_SIZE = 512 };

static size_t hit_count;

static void compare_answers(const struct gperf_case *test, const char *text, size_t len)
{
    char answers[GENERATOR_COUNT][ANSWER_SIZE];
    for (size_t i = 0; i < GENERATOR_COUNT; i++) {
        answers[i][0] = '\0';
        test->tables[i](text, len, answers[i], ANSWER_SIZE);
        if (strcmp(answers[i], answers[0]) != 0) {
            fprintf(stderr, "%s: for '%s', gperf says '%s' and table %zu says '%s'\n", test->label,
                    text, answers[0], i, answers[i]);
            exit(EXIT_FAILURE);
        }
    }
    hit_count += answers[0][0] != '\0';
}

static void ask(const void *context, struct test_key query)
{
    /* gperf needs a terminator, and unless it compares lengths, no NUL before it. */
    const struct gperf_case *const test = context;
    char *const text = test_allocate(query.len + 1);
    if (query.len > 0)
        memcpy(text, query.bytes, query.len);
    if (test->compares_lengths || strlen(text) == query.len)
        compare_answers(test, text, query.len);
    free(text);
}

int main(void)
{
    const struct gperf_case *test = gperf_cases;
    for (; test->label; test++) {
        struct key_set set = key_set_make(test->kind, test->count, 1, 0, test->ignore_case);
        hit_count = 0;
        for_each_query(&set, ask, test);
        key_set_free(&set);
        if (hit_count == 0) {
            fprintf(stderr, "%s: no key was found\n", test->label);
            return EXIT_FAILURE;
        }
    }
    printf("%td cases agree\n", test - gperf_cases);
    return EXIT_SUCCESS;
}
