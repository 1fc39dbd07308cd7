/* The timed loop of a caller that acts on a key's value. It is built as loops.c is. */
#ifndef VALUE_OF
#define VALUE_OF table_get
#endif
#include "bench.h"

enum { CASES = 16 };

EXPORTED size_t bench_switch(const bench_key *queries, size_t count);
EXPORTED void bench_answers(const bench_key *queries, size_t count, uint8_t *answers);

/* Each case has a volatile store of its own, so the switch stays a jump. */
#define CASE(number)                                                                               \
    case number:                                                                                   \
        last_seen[number] = i;                                                                     \
        total = total * 3 + (number);                                                              \
        break

size_t bench_switch(const bench_key *queries, size_t count)
{
    static volatile size_t last_seen[CASES];
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        switch ((uint32_t)VALUE_OF(KEY_ARGUMENTS(queries[i])) % CASES) {
            CASE(0);
            CASE(1);
            CASE(2);
            CASE(3);
            CASE(4);
            CASE(5);
            CASE(6);
            CASE(7);
            CASE(8);
            CASE(9);
            CASE(10);
            CASE(11);
            CASE(12);
            CASE(13);
            CASE(14);
            CASE(15);
        }
    }
    return total + last_seen[0];
}

void bench_answers(const bench_key *queries, size_t count, uint8_t *answers)
{
    for (size_t i = 0; i < count; i++) {
        const int32_t value = VALUE_OF(KEY_ARGUMENTS(queries[i]));
        answers[i] = (uint8_t)(value < 0 ? 0 : value % CASES + 1);
    }
}
