/* Makes entries of the elements of one definition of an array. This is the part that is the same
   for --from-array and --search-array. */
#ifndef INPUT_C_ARRAYS_ARRAY_ENTRIES_H
#define INPUT_C_ARRAYS_ARRAY_ENTRIES_H

#include "input/c/arrays/elements.h"
#include "input/c/arrays/overrides.h"
#include "input/c/fields.h"

struct array_entries {
    struct reader *reader;
    const struct elements *elements;
    struct columns columns;
    struct fields fields;
    struct overrides overrides;
    struct buffer subscript;
};

void array_entries_open(struct array_entries *entries, struct reader *reader,
                        const struct elements *elements);

/* Call this for each element in turn. If the element has a key, first put its fields in
   `fields.chosen`. */
void array_entries_take(struct array_entries *entries, uint32_t index, bool has_key);

/* Call this for an element that is a plain value, with no braces or macro around it. Returns
   whether that value is sure to be a whole element. If not, reports a fatal error. */
bool array_entries_check_bare(const struct array_entries *entries, uint32_t index, bool has_key);

void array_entries_close(struct array_entries *entries);

/* These two functions read all the elements, for --from-array and for --search-array. */
void rows_read(struct array_entries *entries);
void searched_rows_read(struct array_entries *entries);

#endif
