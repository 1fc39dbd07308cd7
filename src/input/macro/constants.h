/* Makes an entry of each enumerator or #defined constant: its name is both key and value. */
#ifndef INPUT_MACRO_CONSTANTS_H
#define INPUT_MACRO_CONSTANTS_H

#include "input/macro/reader.h"

/* Set `reader`, and zero the rest. */
struct constants {
    struct reader *reader;
    struct span qualifier; /* goes before each value, as in "colour::" */
    uint32_t given_branch; /* is taken for granted, with those around it */
    struct symbols table;
    struct buffer events;
};

/* These take each one in the current branch, in order. */
void constants_define(struct constants *constants, const struct token *name);
void constants_undefine(struct constants *constants, const struct token *name);

/* Adds the entries, once the branches are settled, and frees the rest. */
void constants_finish(struct constants *constants);

#endif
