/* The keys of a large table, in the order of its slots. */
#ifndef EMIT_DATA_SLOT_KEYS_H
#define EMIT_DATA_SLOT_KEYS_H

#include "emit/emitter.h"

void slot_keys_bind(struct emitter *emitter);

#endif
