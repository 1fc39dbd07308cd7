/* Counts the elements of an array, to find each entry's subscript. Elements are counted in runs:
   see struct run in request/array_layout.h. */
#ifndef INPUT_C_ARRAYS_SUBSCRIPTS_H
#define INPUT_C_ARRAYS_SUBSCRIPTS_H

#include "input/c/preprocessor/branches.h"

struct reader;

/* Starts as all zeros. */
struct subscripts {
    struct buffer runs;        /* an array of struct counted_run */
    struct string_list starts; /* for each run, its designator, or an empty string */
    uint32_t last_designated;  /* the last run that has a designator */
    uint32_t since_designator; /* how many elements there are from that designator on */
    struct buffer entries;     /* an array of struct element_place, with one for each entry */
    uint32_t needed_runs;      /* set by subscripts_finish() */
    bool has_own_size;         /* in some definition, the size is not the number of elements */
    enum element_texts texts;  /* the least certain of all the definitions */
};

void subscripts_start_array(struct subscripts *subscripts, uint32_t branch, struct place place,
                            bool size_is_counted);

/* Counts one element. `designator` is the code between its [ and ], or empty if it has none. */
void subscripts_count(struct subscripts *subscripts, struct span designator, uint32_t branch,
                      struct place place);

/* The element that was counted last is an entry. Replaces `value` with the subscript that the
   element has if every earlier element is compiled. */
void subscripts_take_entry(struct subscripts *subscripts, struct buffer *value);

/* Call this after branches_resolve(). The branch `assumed` is assumed to be compiled. Reports an
   error if the output would get a subscript wrong: because the subscript depends on a condition and
   --conditional was not given, or because a designator's macro has changed. */
void subscripts_finish(struct reader *reader, uint32_t assumed);

/* Sets is_needed[branch] to 1 for each branch that a subscript depends on. */
void subscripts_mark_branches(const struct subscripts *subscripts, uint32_t *is_needed);

/* Fills in `layout`. output_numbers[branch] is the number that the branch has in the output. */
void subscripts_describe(const struct subscripts *subscripts, const uint32_t *output_numbers,
                         struct array_layout *layout);

/* Returns where an entry's element is. The result is all zeros if subscripts are not counted. */
struct element_place subscripts_place(const struct subscripts *subscripts, uint32_t entry);

void subscripts_free(struct subscripts *subscripts);

#endif
