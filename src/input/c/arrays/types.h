/* What a file shows about the type of an array's elements. C lets the braces around a struct be
   left out, so the type decides whether a string that stands alone is a whole element. */
#ifndef INPUT_C_ARRAYS_TYPES_H
#define INPUT_C_ARRAYS_TYPES_H

#include "input/c/tokens.h"
#include "support/symbols.h"

/* The text between the braces of a struct, class or union. */
struct struct_body {
    struct span tag;      /* may be empty */
    struct tokens tokens; /* just after the '{'; `tokens.file` is NULL if the body is unknown */
    bool is_union;
};

enum container { NO_CONTAINER, STD_ARRAY, OTHER_CONTAINER };

/* A type that is all zeros is a number, or a type that the file does not define. */
struct type {
    bool is_struct;
    bool is_pointer; /* or a C++ string, which also takes one literal */
    size_t dimensions;
    enum container container; /* the other members then describe its elements */
    struct struct_body body;
};

/* The types that the file has named so far. Starts as all zeros. */
struct types {
    struct symbols bodies;  /* by tag */
    struct symbols aliases; /* the names from typedef and using */
};

void types_add_body(struct types *types, struct struct_body body);
void types_add_alias(struct types *types, struct span name, struct type type);

/* Call this for each name in a declaration. If the name is a known type, adds it to `*type`. */
void types_apply_name(const struct types *types, struct span name, struct type *type);

/* Adds the names of a struct's members to `names`, one on each line. Returns how many values it
   takes to fill the struct if its braces are left out, or 0 if that is unknown. */
size_t types_list_members(const struct types *types, struct struct_body body, struct buffer *names);

void types_free(struct types *types);

#endif
