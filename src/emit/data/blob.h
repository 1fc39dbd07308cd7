/* Any bytes as one constant object, in the form that compilers take fastest. */
#ifndef EMIT_DATA_BLOB_H
#define EMIT_DATA_BLOB_H

#include "emit/data/object.h"

struct object blob_object(struct emitter *emitter, const char *name);

/* The object holds `bytes` and a zero after them, which must be there in memory too. */
void blob_write(const struct emitter *emitter, struct object object, struct span bytes);

#endif
