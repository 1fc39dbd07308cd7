/* The arrays of templates/packed.c.in: little-endian records, for tables too large to read. */
#ifndef EMIT_PACKED_H
#define EMIT_PACKED_H

#include "emit/emitter.h"

void packed_bind(struct emitter *emitter);
struct record_sizes packed_sizes(const struct fks_table *table);

#endif
