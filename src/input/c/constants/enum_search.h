/* Finds the definitions of an enum by its tag, its typedef name or one of its enumerators. This is
   a separate pass over the file, because a typedef name comes after the enum's body. */
#ifndef INPUT_C_CONSTANTS_ENUM_SEARCH_H
#define INPUT_C_CONSTANTS_ENUM_SEARCH_H

#include "input/c/tokens.h"
#include "input/names.h"

struct enum_definition {
    const char *brace;  /* where its '{' is in the source */
    struct place place; /* where the keyword "enum" is */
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
    struct name_list names;    /* the names of all the enums, for messages */
    struct buffer definitions; /* every enum's definition, in the order of the file */
    struct buffer scopes;
    bool has_wanted_name; /* some tag or typedef name is the wanted one */
    struct span alias_of; /* the tag, if the file has: typedef enum tag wanted; */
};

void enum_search_run(struct enum_search *search, struct tokens tokens);

/* Returns the next definition of the wanted enum, or NULL if there are no more. Start `*index` at
   0. If no tag or typedef has the wanted name, an enumerator of that name chooses the enum. If
   `wanted` is empty, every definition is returned. */
const struct enum_definition *enum_search_next(const struct enum_search *search, size_t *index);

/* The qualifier is limited because every value repeats it, and all the values must fit in a string
   list. */
enum { ENUM_MAX_QUALIFIER = 128 };

/* Replaces `out` with what C++ needs before an enumerator, such as "paint::colour::". Returns false
   if that is too long. */
bool enum_search_qualifier(const struct enum_search *search,
                           const struct enum_definition *definition, struct buffer *out);

void enum_search_free(struct enum_search *search);

#endif
