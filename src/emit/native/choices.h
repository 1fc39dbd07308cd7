/* Binds what --conditional adds to the output: the input's #if directives, and an array that says
   which value they choose for each key. */
#ifndef EMIT_NATIVE_CHOICES_H
#define EMIT_NATIVE_CHOICES_H

#include "emit/emitter.h"

/* One of the holes is "choice[]". It gives 0 for a key that is switched off. In a set it gives 1
   for any other key. In a map it gives the position of the key's value in the output's values,
   counting from 1. Those include every text value, but only the C values that are compiled. */
void choices_bind(struct emitter *emitter);

/* These two functions also work for a table without conditions. Each key then has one alternative,
   which is always compiled. */
uint32_t choices_count(const struct emitter *emitter, uint32_t key);
struct alternative choices_alternative(const struct emitter *emitter, uint32_t key, uint32_t index);

#endif
