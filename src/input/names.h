/* Finds the column, JSON member or macro parameter that the user has named. */
#ifndef INPUT_NAMES_H
#define INPUT_NAMES_H

#include "support/buffer.h"
#include "support/diag.h"

/* A list of names for a message, such as: 'a', 'b' and 20 more. Starts as all zeros. */
struct name_list {
    size_t count;
    size_t shown;
    size_t shown_len; /* the length of `text` without "and 20 more" */
    char text[512];
};

void name_list_add(struct name_list *list, struct span name);

enum name_match { NAME_DIFFERS, NAME_IS_ALIKE, NAME_IS_EQUAL };

/* Names are alike if they differ only in ASCII letter case and in blanks. */
enum name_match name_compare(struct span left, struct span right);

/* To start a search, set `wanted` and zero the rest. Then offer each candidate name in turn. */
struct name_search {
    struct span wanted;
    size_t number; /* the position of the best match, counting from 1 */
    enum name_match match;
    size_t rival; /* the position of an equally good match, or 0 */
    struct name_list offered;
};

/* Returns whether this name is the best so far. */
bool name_search_offer(struct name_search *search, struct span name);

/* Returns whether exactly one name matched best. If not, reports a fatal error. `kind` is a word
   such as "column", for the message. */
bool name_search_finish(const struct name_search *search, const char *kind, struct place place);

#endif
