/* What --conditional adds: the input's #if directives, and which value they choose for each key. */
#ifndef EMIT_NATIVE_CHOICES_H
#define EMIT_NATIVE_CHOICES_H

#include "emit/emitter.h"

/* Among the holes is "choice[]": 0 for a key that is switched off, and otherwise the place of its
   value among those that are compiled, from 1. */
void choices_bind(struct emitter *emitter);

/* These two also serve a table without conditions, in which each key has one, that always holds. */
uint32_t choices_count(const struct emitter *emitter, uint32_t key);
struct alternative choices_alternative(const struct emitter *emitter, uint32_t key, uint32_t index);

#endif
