/* Binds the two small arrays that tell --longest-prefix which lengths of a text are worth looking
 * up. */
#ifndef EMIT_LOOKUP_PREFIX_H
#define EMIT_LOOKUP_PREFIX_H

#include "emit/emitter.h"

void prefix_bind(struct emitter *emitter);

#endif
