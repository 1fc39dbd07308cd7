/* Warns of the first character whose meaning depends on whose iconv reads it. */
#ifndef INPUT_DISPUTED_H
#define INPUT_DISPUTED_H

#include "support/diag.h"

/* All zeros watches for nothing. */
struct disputed_watch {
    const struct disputed_encoding *encoding;
    struct place place;
    unsigned char lead; /* the first byte of a character whose second is still to come, or 0 */
};

/* `name` has only upper-case letters and digits, as in SHIFTJIS. */
struct disputed_watch disputed_watch_for(struct span name);

/* Takes the next piece of the input, before it is converted. */
void disputed_look(struct disputed_watch *watch, struct span bytes);

#endif
