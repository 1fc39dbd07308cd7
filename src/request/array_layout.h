/* The order of the elements in the input's array. Only the compiler knows which #if branches count
   and what a designator's value is, so the output lists the elements and lets the compiler number
   them. */
#ifndef REQUEST_ARRAY_LAYOUT_H
#define REQUEST_ARRAY_LAYOUT_H

#include "support/string_list.h"

/* A run is a series of consecutive elements in one #if branch. Only its first element may have a
   designator. Each definition of the array begins with a run that starts at "0", and that run may
   be empty. */
struct run {
    uint32_t branch; /* as in struct alternative */
    uint32_t length;
    struct span start; /* C code for the first subscript; empty if the run follows the one before */
};

/* A designator of [0] does not count, because it is the same as the start of an array. */
static inline bool run_has_designator(struct run run)
{
    return run.start.len > 0 && !span_is(run.start, "0");
}

/* Both numbers count from 0. */
struct element_place {
    uint32_t run;
    uint32_t offset; /* the number of earlier elements in the run */
};

/* What is certain about the text of each element of a searched array. The values go from the most
 * certain to the least. */
enum element_texts {
    TEXTS_ARE_CHAR_ARRAYS,
    TEXTS_ARE_IN_MEMBERS, /* a pointer or an array of char, at a fixed offset in the element */
    TEXTS_ARE_ANYWHERE    /* only the user's own expression can reach them */
};

/* This is all zeros unless subscripts are wanted. For --from-array, the runs after the last key are
   left out. */
struct array_layout {
    uint32_t run_count;
    /* Whether the array's size is its number of elements: it is declared with [], and has no
       designator. */
    bool size_is_counted;
    enum element_texts texts;

    struct buffer runs;
    struct string_list starts;
};

void array_layout_add_run(struct array_layout *layout, struct run run);
struct run array_layout_run(const struct array_layout *layout, uint32_t index);
void array_layout_free(struct array_layout *layout);

#endif
