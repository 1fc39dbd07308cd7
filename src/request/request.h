/* All that the user asked for, however it was read. Readers fill it in, and the emitter sees no
   more of the input than this. */
#ifndef REQUEST_REQUEST_H
#define REQUEST_REQUEST_H

#include "request/conditions.h"
#include "request/entries.h"
#include "request/gperf_options.h"
#include "request/origins.h"
#include "support/symbols.h"

/* C that is copied to the output. */
struct gperf_code {
    struct span text;
    uint32_t line;
};

/* What a gperf file holds besides its keywords. */
struct gperf_file {
    struct buffer text; /* the whole file, which the code points into */
    struct gperf_code prologue;
    struct gperf_code epilogue;
    struct buffer struct_type; /* as in "struct entry" */
    struct buffer struct_declaration;
    uint32_t struct_line;
};

/* Starts as all zeros, but for what the command line sets. */
struct request {
    const char *path; /* NULL for standard input */
    struct settings settings;
    struct entries entries;
    /* A table will be built. That notices a repeated key, so reading need not look for one. */
    bool will_build;
    bool repeats_are_settled; /* by the reader */

    struct conditions conditions;
    struct origins origins;
    /* Only for C input. */
    struct symbols declared_names;
    bool output_sees_input; /* the output is sure to be compiled after the input file */

    struct gperf_options gperf_options;
    struct gperf_file gperf_file;
    /* Only where gperf's -D keeps duplicates: every entry, and for each the first equal one. */
    struct entries all_entries;
    uint32_t *originals;
};

void request_free(struct request *request);

#endif
