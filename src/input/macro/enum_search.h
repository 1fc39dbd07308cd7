/* Finds the definitions of an enum by its tag or typedef name, which may follow its body. */
#ifndef INPUT_MACRO_ENUM_SEARCH_H
#define INPUT_MACRO_ENUM_SEARCH_H

#include "input/macro/tokens.h"
#include "input/names.h"

struct enum_definition {
    const char *brace; /* the source of its '{' */
    struct span tag;
    uint32_t scope;
    bool is_scoped; /* an enum class */
    bool is_wanted;
    bool is_closed;
};

/* Set `wanted`, which may be qualified as in C++, and zero the rest. */
struct enum_search {
    struct span wanted;
    struct name_list names;    /* of all the enums */
    struct buffer definitions; /* of all of them, in order */
    struct buffer scopes;
    struct span alias_of; /* the tag, if the file has: typedef enum tag wanted; */
};

void enum_search_run(struct enum_search *search, struct tokens tokens);

/* Returns the first wanted definition from `*index` on and moves past it, or else NULL. */
const struct enum_definition *enum_search_next(const struct enum_search *search, size_t *index);

/* Each value repeats it, and all of them must still fit in a string list. */
enum { ENUM_MAX_QUALIFIER = 128 };

/* Replaces `out` with what C++ needs before an enumerator, such as "paint::colour::". Returns false
   if that is too long. */
bool enum_search_qualifier(const struct enum_search *search,
                           const struct enum_definition *definition, struct buffer *out);

void enum_search_free(struct enum_search *search);

#endif
