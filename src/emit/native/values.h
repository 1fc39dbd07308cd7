/* Binds the values of a map and its default, for templates/values.c.in and cxx_values.hpp.in. */
#ifndef EMIT_NATIVE_VALUES_H
#define EMIT_NATIVE_VALUES_H

#include "emit/emitter.h"

/* Binds only what the declarations need. */
void values_bind_type(struct emitter *emitter);

/* Call this after search_bind() and alternatives_bind(). */
void values_bind(struct emitter *emitter);

#endif
