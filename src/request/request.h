/* A request is everything that the user asked for: the options, the keys and the values. The
   readers fill it in. Later stages see only the request, and never the input file. */
#ifndef REQUEST_REQUEST_H
#define REQUEST_REQUEST_H

#include "request/conditions.h"
#include "request/entries.h"
#include "request/gperf_options.h"
#include "request/origins.h"
#include "support/symbols.h"

/* C code from a gperf file, which is copied to the output. */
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

/* Starts as all zeros, except for what the command line sets. */
struct request {
    const char *path; /* NULL for standard input */
    /* The names of the output and the header, without their directories. Each may be NULL. They are
       only for recognising an #include of the output in the input. */
    const char *output_names[2];
    struct settings settings;
    struct entries entries;
    /* Whether a table will be built. Building notices a repeated key, so in that case the reader
       need not search for one. */
    bool will_build;
    bool repeats_are_settled; /* the reader has already dealt with repeated keys */

    struct conditions conditions;
    struct array_layout array_layout;
    struct origins origins;
    /* Only for C input. */
    bool is_local_only; /* say nothing of the entries that an #include may hold */
    struct symbols declared_names;
    bool output_sees_input; /* the output is sure to be compiled after the input file */

    struct gperf_options gperf_options;
    struct gperf_file gperf_file;
    /* These two are set only if gperf's -D has kept duplicates. They hold every entry, and for each
       entry the index of the first entry with the same key. */
    struct entries all_entries;
    uint32_t *originals;
};

void request_free(struct request *request);

/* Whether the input declares the name that is `prefix` followed by `rest`. */
bool request_declares(const struct request *request, const char *prefix, const char *rest);

#endif
