/* Writes the keys of a large table, with one row for each slot. */
#ifndef EMIT_DATA_SLOT_KEYS_H
#define EMIT_DATA_SLOT_KEYS_H

#include "emit/emitter.h"

void slot_keys_bind(struct emitter *emitter);

#endif
