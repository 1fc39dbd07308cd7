/* Makes entries of the elements of one definition of an array. This is the part that is the same
   for --from-array and --search-array. */
#ifndef INPUT_C_ARRAYS_ARRAY_ENTRIES_H
#define INPUT_C_ARRAYS_ARRAY_ENTRIES_H

#include "input/c/arrays/elements.h"
#include "input/c/arrays/overrides.h"
#include "input/c/fields.h"

/* Why the keys may be the wrong strings, and what the user can then do. */
struct doubt {
    const char *cause;
    const char *remedy;
};

struct array_entries {
    struct reader *reader;
    const struct elements *elements;
    struct columns columns;
    struct fields fields;
    struct overrides overrides;
    struct buffer subscript;
    uint32_t first_entry;
    const struct doubt *doubt; /* NULL if the keys are certain */
};

void array_entries_open(struct array_entries *entries, struct reader *reader,
                        const struct elements *elements);

/* Call this for each element in turn. If the element has a key, first put its fields in
   `fields.chosen`. */
void array_entries_take(struct array_entries *entries, uint32_t index, bool has_key);

/* Call this for an element that is a plain value, with no braces or macro around it. Returns
   whether that value is sure to be a whole element. If not, reports a fatal error. */
bool array_entries_check_bare(struct array_entries *entries, uint32_t index, bool has_key);

/* Call this after the last element. The keys came from `field`, and --columns can confirm that. */
void array_entries_report_assumption(const struct array_entries *entries, size_t field);

void array_entries_close(struct array_entries *entries);

/* These two functions read all the elements, for --from-array and for --search-array. */
void copied_rows_read(struct array_entries *entries);
void searched_rows_read(struct array_entries *entries);

#endif
