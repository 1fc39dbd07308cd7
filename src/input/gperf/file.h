/* The gperf format. */
#ifndef INPUT_GPERF_FILE_H
#define INPUT_GPERF_FILE_H

#include "input/source.h"
#include "request/request.h"

/* A keyword's other fields become its value. Declarations go into `options`, and those that the
   core needs into `settings` too. */
void gperf_file_read(struct source *source, struct settings *settings,
                     struct gperf_options *options, struct gperf_file *file,
                     struct entries *entries);

#endif
