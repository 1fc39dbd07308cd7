/* Binds the code by which the #if directives choose one of the alternatives of each key. */
#ifndef EMIT_NATIVE_ALTERNATIVES_H
#define EMIT_NATIVE_ALTERNATIVES_H

#include "emit/emitter.h"

/* Call this after branch_macros_bind(). One of the holes is "value_number[]". It gives 0 for a key
   that is switched off. In a set it gives 1 for any other key. In a map it gives the number of the
   key's value among the output's values, counting from 1. Those include every text value, but only
   the C values that are compiled. */
void alternatives_bind(struct emitter *emitter);

/* The remaining functions also work for a table without conditions. Each key then has one
   alternative, which is always compiled. */
uint32_t alternatives_count(const struct emitter *emitter, uint32_t key);
struct alternative alternatives_at(const struct emitter *emitter, uint32_t key, uint32_t index);
bool alternatives_is_always_on(const struct emitter *emitter, uint32_t key);

/* Adds a private name for one alternative of a key. With the stem "at", the alternatives of the key
   "zip" are phf_at_ZIP, phf_at2_ZIP and so on. */
void alternatives_add_name(struct buffer *out, const struct emitter *emitter, const char *stem,
                           uint32_t key, uint32_t index);

/* Writes the #if, #elif or #else that goes before an alternative. A key that has no condition gets
   no directive. Returns whether there was one, in which case an #endif must follow the last
   alternative. */
bool alternatives_write_directive(struct writer *writer, const struct emitter *emitter,
                                  uint32_t key, uint32_t index);

#endif
