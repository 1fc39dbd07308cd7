/* The values of a map, and its default: templates/values.c.in and cxx_values.hpp.in. */
#ifndef EMIT_VALUES_H
#define EMIT_VALUES_H

#include "emit/emitter.h"

void values_bind(struct emitter *emitter);

#endif
