/* The code that takes a short query in by the loads that were planned, and compares it. */
#ifndef EMIT_LOAD_CODE_H
#define EMIT_LOAD_CODE_H

#include "emit/emitter.h"

/* The code declares `sample`, `head` and `tail`, or those that are needed. */
void load_code_bind(struct emitter *emitter);

#endif
