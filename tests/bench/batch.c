/* Prints the nanoseconds a key of table_contains() and of table_contains_many(), over the lines of
   standard input. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_QUERIES = 1 << 20, MAX_TEXT = 1 << 25, ROUNDS = 9 };

bool table_contains(const char *key, size_t len);
void table_contains_many(const char *const *keys, const size_t *lens, size_t count, bool *found);

static char text[MAX_TEXT];
static const char *queries[MAX_QUERIES];
static size_t lengths[MAX_QUERIES];
static bool answers[2][MAX_QUERIES];

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

int main(void)
{
    size_t count = 0;
    text[fread(text, 1, MAX_TEXT - 1, stdin)] = '\0';
    for (char *line = strtok(text, "\n"); line && count < MAX_QUERIES; line = strtok(NULL, "\n")) {
        queries[count] = line;
        lengths[count++] = strlen(line);
    }

    double best[2] = {1e18, 1e18};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        const int batched = round % 2;
        const double start = now();
        if (batched)
            table_contains_many(queries, lengths, count, answers[batched]);
        else
            for (size_t i = 0; i < count; i++)
                answers[batched][i] = table_contains(queries[i], lengths[i]);
        const double taken = (now() - start) / (double)count;
        best[batched] = taken < best[batched] ? taken : best[batched];
    }
    printf("%.1f %.1f\n", best[0], best[1]);
    return memcmp(answers[0], answers[1], count) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
