/* Chooses which of the input's #if directives the output has to repeat. */
#ifndef INPUT_C_PREPROCESSOR_COPIED_DIRECTIVES_H
#define INPUT_C_PREPROCESSOR_COPIED_DIRECTIVES_H

#include "input/c/reader.h"

/* Adds the needed directives to the request's conditions. `numbers` has an element for each branch,
   which is nonzero if that branch has entries of its own. Each such element is replaced by the
   number that its branch gets in the output. Also reports each condition that the output cannot
   repeat, or that may have a different result there. */
void copied_directives_build(const struct reader *reader, uint32_t *numbers);

#endif
