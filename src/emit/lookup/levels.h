/* Binds the arrays of level 2, and the holes of templates/levels.c.in. */
#ifndef EMIT_LOOKUP_LEVELS_H
#define EMIT_LOOKUP_LEVELS_H

#include "emit/emitter.h"

/* One of the holes is "locate[]", which is code that finds the row for the hash $. That code uses
   the variable bucket_. */
void levels_bind(struct emitter *emitter);

#endif
