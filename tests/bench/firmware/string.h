/* All that gperf's output needs of a C library, which a bare cross compiler lacks. */
#ifndef BENCH_STRING_H
#define BENCH_STRING_H

#include <stddef.h>

int strcmp(const char *left, const char *right);

#endif
