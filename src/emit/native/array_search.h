/* Binds the holes of templates/array_search.c.in, which has the macros of --search-array. */
#ifndef EMIT_NATIVE_ARRAY_SEARCH_H
#define EMIT_NATIVE_ARRAY_SEARCH_H

#include "emit/emitter.h"

/* Call this after branch_macros_bind(). */
void array_search_bind(struct emitter *emitter);

#endif
