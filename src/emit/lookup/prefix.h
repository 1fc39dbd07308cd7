/* Binds the two small arrays from which --longest-prefix learns which lengths to try. */
#ifndef EMIT_LOOKUP_PREFIX_H
#define EMIT_LOOKUP_PREFIX_H

#include "emit/emitter.h"

void prefix_bind(struct emitter *emitter);

#endif
