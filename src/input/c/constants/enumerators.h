/* Reads the body of an enum. Macros are not expanded, so a macro that may stand for enumerators is
   an error. */
#ifndef INPUT_C_CONSTANTS_ENUMERATORS_H
#define INPUT_C_CONSTANTS_ENUMERATORS_H

#include "input/c/constants/constants.h"

/* Set `constants.reader` and `macros`, and zero the rest. */
struct enumerators {
    struct constants constants;
    struct symbols *macros; /* the file's macros, from enumerators_note_macro() */
};

/* Call this for each directive outside the enum's body. */
void enumerators_note_macro(struct symbols *macros, const struct directive *directive);

/* Reads from just after the '{' to just after the '}'. `place` is where the '{' is. */
void enumerators_read(struct enumerators *enumerators, struct place place);

#endif
