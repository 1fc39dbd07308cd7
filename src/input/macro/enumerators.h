/* The body of an enum. Nothing in it is evaluated or expanded, so where a macro may stand for
   enumerators, it is refused. */
#ifndef INPUT_MACRO_ENUMERATORS_H
#define INPUT_MACRO_ENUMERATORS_H

#include "input/macro/constants.h"

/* Set `constants.reader` and `macros`, and zero the rest. */
struct enumerators {
    struct constants constants;
    struct symbols *macros; /* the file's, as enumerators_note_macro() records them */
};

/* Takes each directive outside the body. */
void enumerators_note_macro(struct symbols *macros, const struct directive *directive);

/* Reads from after the '{' at `place` to after the '}'. */
void enumerators_read(struct enumerators *enumerators, struct place place);

#endif
