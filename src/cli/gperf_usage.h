/* Declares the options of fksgen-gperf to cli/usage.h. */
#ifndef CLI_GPERF_USAGE_H
#define CLI_GPERF_USAGE_H

#include "request/gperf_options.h"

/* The codes of --output-file and --check, which have no letter. */
enum { GPERF_USAGE_OUTPUT = 256, GPERF_USAGE_CHECK };

void gperf_usage_declare(void);

/* Returns the code that usage_next_option() gives for one of gperf's options. */
int gperf_usage_code_of(enum gperf_option option);

#endif
