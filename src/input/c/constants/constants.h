/* Makes an entry of each enumerator or #defined constant. The constant's name is both the key and
   the value. */
#ifndef INPUT_C_CONSTANTS_CONSTANTS_H
#define INPUT_C_CONSTANTS_CONSTANTS_H

#include "input/c/reader.h"

/* Set `reader`, and zero the rest. */
struct constants {
    struct reader *reader;
    struct span qualifier; /* goes before each value, as in "colour::" */
    uint32_t given_branch; /* a branch that is assumed to be compiled */
    struct symbols table;
    struct buffer events;
};

/* Call these for each definition and each #undef, in the order of the file. */
void constants_define(struct constants *constants, const struct token *name);
void constants_undefine(struct constants *constants, const struct token *name);

/* Call this after branches_resolve(). It adds the entries to the request, and frees `constants`. */
void constants_finish(struct constants *constants);

#endif
