/* Writes any bytes as one constant object, in the way that compiles fastest. */
#ifndef EMIT_DATA_BLOB_H
#define EMIT_DATA_BLOB_H

#include "emit/data/object.h"

struct object blob_object(struct emitter *emitter, const char *name);

/* The object holds `bytes` followed by a zero. That zero must also follow `bytes` in memory. */
void blob_write(const struct emitter *emitter, struct object object, struct span bytes);

#endif
