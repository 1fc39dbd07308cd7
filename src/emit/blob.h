/* Any bytes as one constant object, in the form that C compilers take fastest. */
#ifndef EMIT_BLOB_H
#define EMIT_BLOB_H

#include "emit/template.h"

/* Defines an object under the private prefix and `name`. It holds `bytes` and a zero after them,
   which must be there in memory too. */
void blob_write(const struct template_scope *scope, const char *name, struct span bytes);

#endif
