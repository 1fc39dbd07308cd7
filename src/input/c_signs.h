/* Notices that a list reads as C, and names the option that takes keys from such C. */
#ifndef INPUT_C_SIGNS_H
#define INPUT_C_SIGNS_H

#include "input/cursor.h"
#include "request/settings.h"

/* Returns whether it has warned. */
bool c_signs_check(struct cursor sample, const struct settings *settings);

#endif
