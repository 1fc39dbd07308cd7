/* The values of a map, and its default: templates/values.c.in and cxx_values.hpp.in. */
#ifndef EMIT_NATIVE_VALUES_H
#define EMIT_NATIVE_VALUES_H

#include "emit/emitter.h"

/* This is all that declarations need. */
void values_bind_type(struct emitter *emitter);

/* It follows search_bind() and choices_bind(). */
void values_bind(struct emitter *emitter);

#endif
