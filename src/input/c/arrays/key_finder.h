/* Finds the string literal that is an element's key, for --search-array. The literal may be inside
   macro calls and inner braces, as in { STR("get"), 1 }, if it is in the same place in every
   element. This module prints nothing, so it can also tell whether that option would work. */
#ifndef INPUT_C_ARRAYS_KEY_FINDER_H
#define INPUT_C_ARRAYS_KEY_FINDER_H

#include "input/c/arrays/elements.h"

struct key_finder {
    const struct elements *elements;
    const struct branches *branches;
    struct span member; /* the code after ARRAY[i], such as .name.data; may be empty */
    size_t field;       /* the key's field in a row that does not name the member, from 1 */
    /* The macro whose arguments are the fields, or "{" for a row in braces. Empty if an element is
       just a string. */
    struct span opening;
    /* The macros and braces around the current key, and around the first key. */
    struct buffer path, first_path;
    bool has_first_path;
};

struct found_key {
    struct argument literal; /* has no tokens if the element has no key */
    const char *problem;     /* NULL, or a message that is worded to follow "it" */
    bool may_be_macro;       /* expanding a macro may solve the problem */
    bool is_cut_short;       /* the row could not be read as far as its key */
};

/* Looks at all the elements, to decide which field holds the keys. `field` is that field if the
   user has chosen it, and otherwise 0. */
struct key_finder key_finder_open(const struct elements *elements, const struct branches *branches,
                                  struct span member, size_t field);

/* Call this for each element in turn. */
struct found_key key_finder_find(struct key_finder *finder, uint32_t index);

/* Whether field `number` of an element holds a string literal, at any depth. */
bool key_finder_has_literal(const struct element *element, size_t number);

void key_finder_close(struct key_finder *finder);

#endif
