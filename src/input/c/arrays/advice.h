/* Notes that say how to read an array that has been refused. Each is given only if it would work,
   as far as the file shows. */
#ifndef INPUT_C_ARRAYS_ADVICE_H
#define INPUT_C_ARRAYS_ADVICE_H

#include "input/c/arrays/array_entries.h"
#include "input/c/arrays/row.h"

/* Returns the field that holds the array's strings if that is not the field that --from-array takes
   the keys from, and otherwise the number 0. The name is that of the field's designator. */
struct column advice_other_field(const struct array_entries *entries);

/* Call this after a message that says that --from-array finds no string in the key's field.
   `key` is the text of that field. */
void advice_for_key(const struct array_entries *entries, struct argument key, struct place place);

/* Says how to write --search-array for an array whose keys are in this field. */
void advice_give_search(const struct elements *elements, size_t field, struct place place);

#endif
