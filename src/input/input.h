/* Reads a file of any format into distinct keys. */
#ifndef INPUT_INPUT_H
#define INPUT_INPUT_H

#include "input/gperf_file.h"

/* Starts as all zeros, but for what the command line sets. */
struct input {
    const char *path; /* NULL for standard input */
    struct settings settings;
    struct entries entries;

    struct gperf_options gperf_options;
    struct gperf_file gperf_file;
    /* Only where gperf's -D keeps duplicates: every entry, and for each the first equal one. */
    struct entries all_entries;
    uint32_t *originals;
};

/* Returns false after reporting errors. */
bool input_read(struct input *input, FILE *stream);

void input_free(struct input *input);

#endif
