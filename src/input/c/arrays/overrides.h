/* Finds an element that takes the place of an earlier one, as in {[1] = "y", [1] = "z"}. The first
   key is then not in the array at all. Designators are compared as text or as numbers, so two names
   for one number are not noticed. */
#ifndef INPUT_C_ARRAYS_OVERRIDES_H
#define INPUT_C_ARRAYS_OVERRIDES_H

#include "input/c/reader.h"

/* Set `reader`, and zero the rest. */
struct overrides {
    const struct reader *reader;
    struct symbols keys; /* the entries so far, by their subscripts */

    struct symbols bases; /* the designators so far, numbered from 1 */

    /* The next element's subscript is `offset` plus the designator that has the number `base`. If
     * `base` is 0, the subscript is just `offset`. */
    size_t base;
    uint64_t offset;
    uint32_t last_branch;
    bool is_uncertain; /* the subscript depends on an #if that the element is not under */
};

/* Call this for each element in turn. If `is_entry` is set, the element is the request's latest
   entry. */
void overrides_take(struct overrides *overrides, struct span designator, uint32_t branch,
                    struct place place, bool is_entry);

void overrides_free(struct overrides *overrides);

#endif
