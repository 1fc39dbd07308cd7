/* In some encodings, different systems' iconv give different characters for the same bytes. This
   module warns at the first such character. */
#ifndef INPUT_TEXT_DISPUTED_H
#define INPUT_TEXT_DISPUTED_H

#include "support/diag.h"

/* A watch that is all zeros never warns. */
struct disputed_watch {
    const struct disputed_encoding *encoding;
    struct place place;
    /* The first byte of a two-byte character whose second byte has not come yet, or 0. */
    unsigned char lead;
};

/* `name` has only upper-case letters and digits, as in SHIFTJIS. */
struct disputed_watch disputed_watch_for(struct span name);

/* Call this with each piece of the input, before the piece is converted. */
void disputed_look(struct disputed_watch *watch, struct span bytes);

#endif
