/* Binds the enum that --enum adds, which has a name for the index of each key. */
#ifndef EMIT_NATIVE_ENUMERATORS_H
#define EMIT_NATIVE_ENUMERATORS_H

#include "emit/emitter.h"

enum { MAX_ENUMERATOR_LEN = 200 };

void enumerators_bind(struct emitter *emitter);

/* Warns of keys whose enumerators differ only by a number that depends on the order of the keys. */
void enumerators_report_namesakes(const struct request *request);

#endif
