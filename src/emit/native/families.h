/* A family is the four lookups contains, index, find and get, in another form that an option asks
   for. Their names share a suffix, such as _str. All the families come from the same two templates.
 */
#ifndef EMIT_NATIVE_FAMILIES_H
#define EMIT_NATIVE_FAMILIES_H

#include "emit/emitter.h"

/* Call this after the holes of the plain functions' signatures are bound. */
void families_bind(struct emitter *emitter);

#endif
