/* The options in an output's head. Their order and spelling are fixed, and defaults are left out,
   so that only a change of meaning changes the file. Each function returns a new string. */
#ifndef EMIT_OPTION_ECHO_H
#define EMIT_OPTION_ECHO_H

#include "request/request.h"

char *option_echo_native(const struct request *request, const char *name);
char *option_echo_gperf(const struct request *request);

#endif
