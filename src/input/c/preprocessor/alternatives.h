/* Deals with entries that are under an #if, and with keys that appear in several branches. */
#ifndef INPUT_C_PREPROCESSOR_ALTERNATIVES_H
#define INPUT_C_PREPROCESSOR_ALTERNATIVES_H

#include "input/c/reader.h"

/* With --conditional, leaves each key in the request once, and fills in the request's conditions.
   Without that option, warns that conditions have been ignored. */
void alternatives_resolve(struct reader *reader);

#endif
