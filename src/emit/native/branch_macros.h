/* Binds the #if directives that --conditional copies from the input. The directives are copied only
   once, and define a macro for each branch as 0 or 1. The rest of the output tests those macros, so
   the size of the output stays proportional to the size of the input. */
#ifndef EMIT_NATIVE_BRANCH_MACROS_H
#define EMIT_NATIVE_BRANCH_MACROS_H

#include "emit/emitter.h"

void branch_macros_bind(struct emitter *emitter);

#endif
