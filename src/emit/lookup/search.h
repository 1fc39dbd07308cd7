/* All that templates/table.c.in needs: the part that every kind of output shares. */
#ifndef EMIT_LOOKUP_SEARCH_H
#define EMIT_LOOKUP_SEARCH_H

#include "emit/emitter.h"

/* The table has at least one key. */
void search_bind(struct emitter *emitter);

#endif
