/* Prunes the tree of branches to the directives that the output has to repeat. */
#ifndef INPUT_MACRO_SKELETON_H
#define INPUT_MACRO_SKELETON_H

#include "input/macro/reader.h"

/* `numbers` has an element for each branch, which is not 0 if that directly holds entries. Adds the
   directives to the request's conditions, and sets those elements to the numbers that they get
   there. Reports conditions that the output cannot repeat, or may decide otherwise. */
void skeleton_build(const struct reader *reader, uint32_t *numbers);

#endif
