/* Finds a name that the user gave among those of a file's columns, members or parameters. */
#ifndef INPUT_NAMES_H
#define INPUT_NAMES_H

#include "support/buffer.h"
#include "support/diag.h"

/* The first few of some names, for a message: 'a', 'b' and 20 more. Starts as all zeros. */
struct name_list {
    size_t count;
    size_t shown;
    size_t shown_len; /* of `text`, without what it says of the others */
    char text[512];
};

void name_list_add(struct name_list *list, struct span name);

enum name_match { NAME_DIFFERS, NAME_IS_ALIKE, NAME_IS_EQUAL };

/* Names are alike if they differ only in ASCII letter case and in blanks. */
enum name_match name_compare(struct span left, struct span right);

/* Set `wanted`, and zero the rest. */
struct name_search {
    struct span wanted;
    size_t number; /* of the best match, from 1 */
    enum name_match match;
    size_t rival; /* the number of another that is as good, or 0 */
    struct name_list offered;
};

/* Returns whether this name is the best so far. */
bool name_search_offer(struct name_search *search, struct span name);

/* Whether just one name is the best. If not, a fatal error says so of the `kind` of name. */
bool name_search_finish(const struct name_search *search, const char *kind, struct place place);

#endif
