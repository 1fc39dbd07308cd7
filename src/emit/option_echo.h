/* Makes the "echo", which is the list of options at the top of an output file. The options have a
   fixed order and spelling, and defaults are left out. So the file changes only if the meaning of
   the options changes. Each function returns a new string. */
#ifndef EMIT_OPTION_ECHO_H
#define EMIT_OPTION_ECHO_H

#include "request/request.h"

char *option_echo_native(const struct request *request, const char *name);
char *option_echo_gperf(const struct request *request);

#endif
