/* Deals with entries that are under an #if, and with keys that appear in several branches. */
#ifndef INPUT_C_PREPROCESSOR_ALTERNATIVES_H
#define INPUT_C_PREPROCESSOR_ALTERNATIVES_H

#include "input/c/reader.h"

/* The entries that have the same key form a linked list, which starts at the first of them. There
   is one link for each entry. */
struct link {
    uint32_t next; /* 0 in the last link */
    uint32_t last; /* set only in the first link */
    bool is_first;
};

/* Links the entries of each key, in a new array. Also sets numbers[branch] to 1 for each branch
   that has a usable entry. */
struct link *alternatives_link(const struct reader *reader, uint32_t *numbers);

/* Warns that conditions have been ignored. `first` is the first entry that is under an #if. */
void alternatives_report_ignored(const struct reader *reader, uint32_t first);

#endif
