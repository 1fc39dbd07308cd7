/* What becomes of entries that stand under an #if, and of a key that stands in several branches. */
#ifndef INPUT_MACRO_ALTERNATIVES_H
#define INPUT_MACRO_ALTERNATIVES_H

#include "input/macro/reader.h"

/* Under --conditional, leaves each key in the request once, and fills in its conditions. Otherwise
   says that conditions have been ignored. */
void alternatives_settle(struct reader *reader);

#endif
