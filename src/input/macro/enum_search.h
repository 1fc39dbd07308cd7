/* Finds the definitions of an enum by its tag or typedef name, which may follow its body. */
#ifndef INPUT_MACRO_ENUM_SEARCH_H
#define INPUT_MACRO_ENUM_SEARCH_H

#include "input/macro/tokens.h"
#include "input/names.h"
#include "support/symbols.h"

struct enum_definition {
    const char *brace;  /* the source of its '{' */
    struct place place; /* of the word enum */
    struct span tag;
    struct span name; /* the tag, or else the first typedef name; empty if it has neither */
    struct token first_enumerator; /* of kind C_END if there is none */
    uint32_t scope;
    bool is_scoped; /* an enum class */
    bool is_wanted;
    bool has_wanted_enumerator;
    bool is_closed;
};

/* Set `wanted`, which may be qualified as in C++, and zero the rest. */
struct enum_search {
    struct span wanted;
    struct name_list names;    /* of all the enums */
    struct buffer definitions; /* of all of them, in order */
    struct buffer scopes;
    struct symbols *enumerators; /* if set, gets the name of every enumerator */
    bool has_wanted_name;        /* some tag or typedef name is the wanted one */
    struct span alias_of;        /* the tag, if the file has: typedef enum tag wanted; */
};

void enum_search_run(struct enum_search *search, struct tokens tokens);

/* Returns the first definition from `*index` on that is wanted, and moves past it, or else NULL. If
   no tag or typedef name is the wanted name, an enumerator of that name will do. With an empty
   `wanted`, every definition is returned. */
const struct enum_definition *enum_search_next(const struct enum_search *search, size_t *index);

/* Each value repeats it, and all of them must still fit in a string list. */
enum { ENUM_MAX_QUALIFIER = 128 };

/* Replaces `out` with what C++ needs before an enumerator, such as "paint::colour::". Returns false
   if that is too long. */
bool enum_search_qualifier(const struct enum_search *search,
                           const struct enum_definition *definition, struct buffer *out);

void enum_search_free(struct enum_search *search);

#endif
