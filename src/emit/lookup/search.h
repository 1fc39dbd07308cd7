/* Binds the holes of templates/table.c.in, which every kind of output includes. */
#ifndef EMIT_LOOKUP_SEARCH_H
#define EMIT_LOOKUP_SEARCH_H

#include "emit/emitter.h"

/* The table must have at least one key. */
void search_bind(struct emitter *emitter);

#endif
