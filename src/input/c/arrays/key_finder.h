/* Finds the string literal that is an element's key, for --search-array. The literal may be inside
   macro calls and inner braces, as in { STR("get"), 1 }, if it is in the same place in every
   element. This module prints nothing, so it can also tell whether that option would work. */
#ifndef INPUT_C_ARRAYS_KEY_FINDER_H
#define INPUT_C_ARRAYS_KEY_FINDER_H

#include "input/c/arrays/elements.h"

struct key_finder {
    const struct elements *elements;
    struct span member; /* the code after ARRAY[i], such as .name.data; may be empty */
    /* The members of a row, if they are certain and show where the key is; otherwise NULL. */
    const struct members *members;
    size_t field;        /* the key's field in a row whose members are unknown, from 1 */
    struct span opening; /* as in struct row, for a row that has a key */
    bool is_guess;       /* the key may be another string than the one that is taken */
    /* The macros and braces around the current key, and around the first key. */
    struct buffer path, first_path;
};

struct found_key {
    struct argument literal; /* has no tokens if the element has no key */
    const char *problem;     /* NULL, or a message that is worded to follow "it" */
    struct span name;        /* with a problem: the name that stands in the key's place, if any */
    bool is_keyless;         /* the problem is that the key's field has no literal */
    bool is_empty;           /* the element is the last, and its key is "" */
    bool is_cut_short;       /* the row could not be read as far as its key */
};

/* Looks at all the elements, to decide which field holds the keys. `field` is that field if the
   user has chosen it, and otherwise 0. */
struct key_finder key_finder_open(const struct elements *elements, struct span member,
                                  size_t field);

/* Call this for each element in turn. */
struct found_key key_finder_find(struct key_finder *finder, uint32_t index);

void key_finder_close(struct key_finder *finder);

#endif
