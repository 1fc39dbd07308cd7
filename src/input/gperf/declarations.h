/* Reads the first section of a gperf file, which has the %declarations, the %{ code %} and the
   struct. */
#ifndef INPUT_GPERF_DECLARATIONS_H
#define INPUT_GPERF_DECLARATIONS_H

#include "input/gperf/file.h"

/* `text` starts at line 1 of the file. An option on the command line overrides a declaration. */
void gperf_read_declarations(struct span text, struct gperf_options *options,
                             struct gperf_file *file);

#endif
