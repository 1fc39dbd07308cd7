/* The options in an output's head. Their order and spelling are fixed, and defaults are left out,
   so that only a change of meaning changes the file. Each function returns a new string. */
#ifndef EMIT_OPTIONS_H
#define EMIT_OPTIONS_H

#include "input/input.h"

char *options_of_native(const struct input *input, const char *name);
char *options_of_gperf(const struct input *input);

#endif
