/* The gperf format. */
#ifndef INPUT_GPERF_FILE_H
#define INPUT_GPERF_FILE_H

#include "input/entries.h"
#include "input/gperf_options.h"
#include "input/source.h"

/* C that is copied to the output. */
struct gperf_code {
    struct span text;
    uint32_t line;
};

/* What a file holds besides its keywords. Starts as all zeros. */
struct gperf_file {
    struct buffer text; /* the whole file, which the code points into */
    struct gperf_code prologue;
    struct gperf_code epilogue;
    struct buffer struct_type; /* as in "struct entry" */
    struct buffer struct_declaration;
    uint32_t struct_line;
};

/* A keyword's other fields become its value. Declarations go into `options`, and those that the
   core needs into `settings` too. */
void gperf_file_read(struct source *source, struct settings *settings,
                     struct gperf_options *options, struct gperf_file *file,
                     struct entries *entries);

void gperf_file_free(struct gperf_file *file);

#endif
