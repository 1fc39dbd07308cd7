/* Notices that a file which is being read as a list is really C, and names the option that would
   read its keys. */
#ifndef INPUT_GUESS_C_SIGNS_H
#define INPUT_GUESS_C_SIGNS_H

#include "input/text/cursor.h"
#include "request/settings.h"

/* `sample` is the start of the file. Returns whether it gave a warning. */
bool c_signs_check(struct cursor sample, const struct settings *settings);

#endif
