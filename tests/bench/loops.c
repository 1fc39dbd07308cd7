/* The timed loops. Every contender gets its own copy, which calls it directly but cannot inline it,
   unless the table is included as TABLE. */
#include "bench.h"

#ifdef TABLE
#include TABLE
#endif

EXPORTED size_t bench_sum(const bench_key *queries, size_t count);
EXPORTED size_t bench_branch(const bench_key *queries, size_t count);
EXPORTED void bench_answers(const bench_key *queries, size_t count, bool *answers);

size_t bench_sum(const bench_key *queries, size_t count)
{
    size_t hits = 0;
    for (size_t i = 0; i < count; i++)
        hits += CONTAINS(queries[i]);
    return hits;
}

size_t bench_branch(const bench_key *queries, size_t count)
{
    /* A volatile store cannot become a conditional move. */
    static volatile size_t last_hit;
    size_t hits = 0;
    for (size_t i = 0; i < count; i++) {
        if (CONTAINS(queries[i])) {
            last_hit = i;
            hits++;
        }
    }
    (void)last_hit;
    return hits;
}

void bench_answers(const bench_key *queries, size_t count, bool *answers)
{
    for (size_t i = 0; i < count; i++)
        answers[i] = CONTAINS(queries[i]);
}
