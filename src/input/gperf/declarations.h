/* The first section of a gperf file: %declarations, %{ code %} and the struct. */
#ifndef INPUT_GPERF_DECLARATIONS_H
#define INPUT_GPERF_DECLARATIONS_H

#include "input/gperf/file.h"

/* `text` starts at line 1. The command line wins over its declarations. */
void gperf_read_declarations(struct span text, struct gperf_options *options,
                             struct gperf_file *file);

#endif
