/* Notices a list that is plainly something else, and names the option that reads it properly. It
   changes no key, and real lists must stay silent, so a verdict rests on many lines. */
#ifndef INPUT_LIST_DOUBTS_H
#define INPUT_LIST_DOUBTS_H

#include "input/cursor.h"
#include "request/settings.h"

/* Takes the first lines, without their comments and values. `is_csv` goes by the file's name. Gives
   at most one warning, and returns whether it did. */
bool doubts_check(struct cursor sample, const struct settings *settings, bool is_csv);

#endif
