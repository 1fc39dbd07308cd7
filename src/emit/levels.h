/* The constants of both levels and of the filter, and the holes of templates/levels.c.in. */
#ifndef EMIT_LEVELS_H
#define EMIT_LEVELS_H

#include "emit/emitter.h"

void levels_bind(struct emitter *emitter);

#endif
