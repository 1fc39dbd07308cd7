/* The arrays of templates/listed.c.in: legible, and stable under small changes to the keys. */
#ifndef EMIT_LISTED_H
#define EMIT_LISTED_H

#include "emit/emitter.h"

void listed_bind(struct emitter *emitter);
struct record_sizes listed_sizes(const struct fks_table *table);

#endif
