/* The FixedSet exercise. Standard input holds n, n distinct integers within 10^9 of zero, q, and q
   queries. Prints Yes or No for each query. */
#include <stdio.h>
#include <stdlib.h>

#include "fixed_set.h"

#ifdef _WIN32
#define getchar_unlocked getchar
#define putchar_unlocked putchar
#endif

enum { LIMIT = 1000000000 };

static unsigned long line = 1;

static _Noreturn void fail(const char *problem, const char *what)
{
    fprintf(stderr, "fixedset: line %lu: error: %s%s\n", line, problem, what);
    exit(EXIT_FAILURE);
}

static bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static int skip_space(void)
{
    int c = getchar_unlocked();
    for (; is_space(c); c = getchar_unlocked())
        line += c == '\n';
    return c;
}

/* scanf() would take most of the time, and has no defined result for a number that overflows. */
static int32_t read_integer(const char *what, int32_t min, int32_t max)
{
    int c = skip_space();
    if (c == EOF)
        fail("the input ends before ", what);
    const bool negative = c == '-';
    if (negative || c == '+')
        c = getchar_unlocked();

    int64_t value = 0;
    bool has_digits = false;
    for (; c >= '0' && c <= '9'; c = getchar_unlocked()) {
        value = value > LIMIT ? value : value * 10 + (c - '0');
        has_digits = true;
    }
    if (!has_digits || (c != EOF && !is_space(c)))
        fail("expected an integer for ", what);
    value = negative ? -value : value;
    if (value < min || value > max)
        fail("out of range for ", what);
    if (c == '\n')
        ungetc(c, stdin);
    return (int32_t)value;
}

static void read_set(struct fixed_set *set)
{
    const uint32_t count = (uint32_t)read_integer("the number of keys", 0, FKS_MAX_KEYS);
    int32_t *const numbers = calloc((size_t)count + 1, sizeof *numbers);
    if (!numbers)
        fail("out of memory", "");
    for (uint32_t i = 0; i < count; i++)
        numbers[i] = read_integer("a key", -LIMIT, LIMIT);
    const enum fks_status status = fixed_set_initialize(set, numbers, count);
    free(numbers);
    if (status != FKS_OK)
        fail(status == FKS_DUPLICATE_KEY ? "duplicate keys" : "cannot build the set", "");
}

int main(void)
{
    static struct fixed_set set;
    read_set(&set);
    for (int32_t left = read_integer("the number of queries", 0, LIMIT); left > 0; left--) {
        const bool found = fixed_set_contains(&set, read_integer("a query", -LIMIT, LIMIT));
        for (const char *c = found ? "Yes\n" : "No\n"; *c; c++)
            putchar_unlocked(*c);
    }
    if (skip_space() != EOF)
        fail("more input after the last query", "");
    fixed_set_free(&set);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("fixedset: error: cannot write the answers");
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
