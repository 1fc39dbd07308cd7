/* Counts the elements of an array, to give each entry its subscript as its value. Elements are
   counted in runs: see struct run in request/conditions.h. */
#ifndef INPUT_C_SUBSCRIPTS_H
#define INPUT_C_SUBSCRIPTS_H

#include "input/c/branches.h"

/* Starts as all zeros. */
struct subscripts {
    struct buffer runs;        /* an array of struct counted_run */
    struct string_list starts; /* for each run, its designator, or an empty string */
    uint32_t last_designated;  /* the last run that has a designator */
    uint32_t since_designator; /* how many elements there are from that designator on */
    struct buffer entries;     /* for each entry, where its element is among the runs */
};

void subscripts_start_array(struct subscripts *subscripts, uint32_t branch, struct place place);

/* Counts one element. `designator` is the code between its [ and ], or empty if it has none. */
void subscripts_count(struct subscripts *subscripts, struct span designator, uint32_t branch,
                      struct place place);

/* The element that was counted last is an entry. Replaces `value` with the subscript that the
   element has if every earlier element is compiled. */
void subscripts_take_entry(struct subscripts *subscripts, struct buffer *value);

/* Call this after branches_resolve(). The branch `assumed` is assumed to be compiled. Reports an
   error if a subscript depends on a condition, and --conditional was not given. */
void subscripts_check_conditions(struct subscripts *subscripts, const struct branches *branches,
                                 uint32_t assumed);

/* The rest is for --conditional. Sets is_needed[branch] to 1 for each branch that a subscript
   depends on, and returns whether there is any. */
bool subscripts_mark_branches(const struct subscripts *subscripts, uint32_t *is_needed);

/* Adds the runs to `conditions`. output_numbers[branch] is the number that the branch has in the
   output. */
void subscripts_add_runs(const struct subscripts *subscripts, const uint32_t *output_numbers,
                         struct conditions *conditions);

/* Changes an alternative's value to count from the start of its run. A run that starts with a
   designator needs no change. The new value is kept in `text`. */
void subscripts_make_relative(const struct subscripts *subscripts, uint32_t entry,
                              struct alternative *alternative, struct buffer *text);

void subscripts_free(struct subscripts *subscripts);

#endif
