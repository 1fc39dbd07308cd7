/* Notices that a file which is being read as a list is really something else, such as columns or
   markup, and names the option that would read it properly. This only warns, and never changes a
   key. A real list must not get a warning, so most signs have to appear on many lines. */
#ifndef INPUT_GUESS_LIST_SIGNS_H
#define INPUT_GUESS_LIST_SIGNS_H

#include "input/text/cursor.h"
#include "request/settings.h"

/* `sample` is the first lines of the file, without their comments and values. `path` is NULL for
   standard input. Gives at most one warning, and returns whether it did. */
bool list_signs_check(struct cursor sample, const struct settings *settings, const char *path);

#endif
