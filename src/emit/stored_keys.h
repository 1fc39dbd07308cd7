/* The keys as the output holds them: their labels, their text or numbers, and their words. */
#ifndef EMIT_STORED_KEYS_H
#define EMIT_STORED_KEYS_H

#include "emit/emitter.h"

void stored_keys_bind(struct emitter *emitter);

#endif
