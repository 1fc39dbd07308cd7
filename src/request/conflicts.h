/* Finds options that cannot be used together. */
#ifndef REQUEST_CONFLICTS_H
#define REQUEST_CONFLICTS_H

#include "request/settings.h"

/* Two options that cannot be used together. An error is reported at the first of them, if
   possible. */
struct conflict {
    const char *reason; /* NULL if there is no conflict */
    const char *options[2];
};
struct conflict conflicts_find(const struct settings *settings);

#endif
