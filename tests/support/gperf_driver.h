/* What gperf/differential.test gives to gperf_driver.c. */
#ifndef TESTS_GPERF_DRIVER_H
#define TESTS_GPERF_DRIVER_H

#include <stdbool.h>
#include <stddef.h>

/* Looks `text` up in one table. If it is found, writes the entry to `answer`, starting with "hit".
 */
typedef void describer(const char *text, size_t len, char *answer, size_t size);

enum { GENERATOR_COUNT = 4 };

/* One key set and one command line. The first table is gperf's, and the others are ours. */
struct gperf_case {
    const char *label;
    const char *kind;
    size_t count;
    bool ignore_case;
    bool compares_lengths;
    describer *tables[GENERATOR_COUNT];
};

/* Ends with a case that has no label. */
extern const struct gperf_case gperf_cases[];

#endif
