/* The layout, the reduction and the level-1 parameters, for the templates. */
#ifndef EMIT_PARAMETERS_H
#define EMIT_PARAMETERS_H

#include "emit/emitter.h"

void parameters_bind(struct emitter *emitter);

#endif
