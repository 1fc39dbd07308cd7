/* The timed loop for array_lookup.c. */
#include "bench.h"

int32_t array_value(const char *text);
EXPORTED void bench_values(const bench_key *queries, size_t count, unsigned char *cases);

/* Stores 0 for a miss, and otherwise the value modulo 16, plus one, as the workloads do. */
void bench_values(const bench_key *queries, size_t count, unsigned char *cases)
{
    for (size_t i = 0; i < count; i++) {
        const int32_t value = array_value(queries[i].text);
        cases[i] = (unsigned char)((value >= 0) * ((value & 15) + 1));
    }
}
