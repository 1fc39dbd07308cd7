/* Reads gperf's input files. */
#ifndef INPUT_GPERF_FILE_H
#define INPUT_GPERF_FILE_H

#include "input/text/source.h"
#include "request/request.h"

/* The fields after a keyword become its value. The declarations go into `options`. %ignore-case
   also goes into `settings`. */
void gperf_file_read(struct source *source, struct settings *settings,
                     struct gperf_options *options, struct gperf_file *file,
                     struct entries *entries);

#endif
