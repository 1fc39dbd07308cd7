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
    /* The body may not show all the members, or the right ones: the struct has a base class, or its
       name is defined more than once. */
    bool is_in_doubt;
};

enum container { NO_CONTAINER, STD_ARRAY, OTHER_CONTAINER };

/* A type that is all zeros is a number, or a type that the file does not define. */
struct type {
    bool is_char;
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

/* Whether one value in an initializer fills an object of this type. That holds for a number, a
   pointer or an array of char, but not for a struct or any other array. */
bool types_takes_one_value(struct type type);

struct member {
    struct span name;
    size_t position; /* counts from 1 */
    struct type type;
};

struct members {
    struct symbols list; /* of struct member; the caller frees it */
    bool are_certain;    /* the struct's body has only syntax that fksgen knows */
    /* How many values fill the struct if its braces are left out, or 0 if that is unknown. */
    size_t width;
};

struct members types_members(const struct types *types, struct struct_body body);

/* Skips any attributes that come next, such as [[maybe_unused]] or __attribute__((packed)). */
void types_skip_attributes(struct tokens *tokens);

void types_free(struct types *types);

#endif
