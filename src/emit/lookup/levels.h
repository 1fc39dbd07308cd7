/* The arrays of level 2, and the holes of templates/levels.c.in. */
#ifndef EMIT_LOOKUP_LEVELS_H
#define EMIT_LOOKUP_LEVELS_H

#include "emit/emitter.h"

/* Among them is "locate[]": the row for a hash, where the variable bucket_ is declared. */
void levels_bind(struct emitter *emitter);

#endif
