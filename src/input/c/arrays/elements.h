/* Splits an array's initializer into its elements, without looking inside them. */
#ifndef INPUT_C_ARRAYS_ELEMENTS_H
#define INPUT_C_ARRAYS_ELEMENTS_H

#include "input/c/arguments.h"
#include "input/c/arrays/head.h"
#include "input/c/reader.h"

struct element {
    /* The element without its designator. If it has a directive inside, `len` ends there. */
    struct argument text;
    struct place place;
    uint32_t branch;
};

/* One definition of an array. */
struct elements {
    const struct array_head *head;
    uint32_t branch;
    uint32_t count;
    struct buffer list;             /* an array of struct element */
    struct string_list designators; /* for each element, the code between its [ and ], or nothing */
    bool has_designators;

    /* An element that is not a struct has no members, and its width is 1 unless it is an array. */
    struct members members;
};

/* Reads the whole initializer, with its braces. Errors are fatal. */
struct elements elements_split(struct reader *reader, const struct array_head *head,
                               const struct types *types);

static inline const struct element *elements_at(const struct elements *elements, uint32_t index)
{
    const struct element *const list = (const void *)elements->list.data;
    return &list[index];
}

/* Reports a fatal error. `problem` is worded to follow "it". */
void elements_refuse(struct place place, const char *problem);

void elements_free(struct elements *elements);

#endif
