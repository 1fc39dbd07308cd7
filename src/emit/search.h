/* All that templates/table.c.in needs: the part that every kind of output shares. */
#ifndef EMIT_SEARCH_H
#define EMIT_SEARCH_H

#include "emit/emitter.h"

/* The table has at least one key. */
void search_bind(struct emitter *emitter);

/* For --tune=size: code for the index of the only key that a query can be. `arguments` are those of
   the query. */
const char *search_candidate_code(struct emitter *emitter, const char *arguments);

#endif
