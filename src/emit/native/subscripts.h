/* Binds an enum that has an enumerator for each element of the input's array, under the same
   conditions and designators. The compiler then works out every subscript, so a new row in the
   array does not renumber the later rows in the output. */
#ifndef EMIT_NATIVE_SUBSCRIPTS_H
#define EMIT_NATIVE_SUBSCRIPTS_H

#include "emit/emitter.h"

/* Call this after branch_macros_bind(). */
void subscripts_bind(struct emitter *emitter);

/* Adds the enumerator that is the subscript of one alternative of a key. */
void subscripts_add_name(struct buffer *out, const struct emitter *emitter, uint32_t key,
                         uint32_t index);

/* Whether the element of this alternative has a designator of its own. */
bool subscripts_has_designator(const struct emitter *emitter, struct alternative alternative);

#endif
