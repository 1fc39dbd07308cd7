/* What --conditional leaves for the user's compiler to decide: the skeleton of the input's #if
   directives, and for each key the branches that it stands in. */
#ifndef REQUEST_CONDITIONS_H
#define REQUEST_CONDITIONS_H

#include "request/entries.h"

enum condition_kind {
    CONDITION_IF,
    CONDITION_IFDEF,
    CONDITION_IFNDEF,
    CONDITION_ELIF,
    CONDITION_ELSE,
    CONDITION_ENDIF
};

/* In that order, without the '#'. */
extern const char *const condition_keywords[];

enum { CONDITION_ALWAYS = 0, CONDITIONS_MAX_NESTING = 256 };

/* One directive of the skeleton. */
struct condition {
    enum condition_kind kind;
    /* Empty for #else and #endif, and otherwise safe to print after the keyword: it is one line,
       with no comment opener, open quote, trigraph or final backslash. A NUL follows it. */
    struct span expression;
    /* The number of the branch that it starts, if that directly holds entries, and otherwise 0.
       The numbers rise from 1 to `branch_count`. */
    uint32_t branch;
    uint32_t line; /* 0 for #endif */
};

/* The first of a key's alternatives whose branch is taken gives its value. If none is, the key is
   switched off. Only the last can be CONDITION_ALWAYS, and no two have the same branch. */
struct alternative {
    uint32_t branch;
    struct span value; /* as in struct entries, with a NUL after it; empty in a set */
    uint32_t line;     /* of the value, or in a set of the key */
    uint32_t
        after_runs; /* if not 0, the value is added to the subscript that follows so many runs */
};

/* Consecutive elements of an array that stand in one branch. When some runs may not be compiled,
   only the compiler knows the subscripts of the later elements, so the output adds the runs up. */
struct run {
    uint32_t branch;
    uint32_t length;
    struct span start; /* C code for the first subscript; empty if the run follows the one before */
};

/* All zeros, unless some key depends on a condition. */
struct conditions {
    uint32_t count; /* of directives, which are balanced */
    uint32_t branch_count;
    uint32_t run_count;

    struct buffer directives;
    struct string_list expressions;
    struct buffer alternatives;
    struct string_list values;
    struct buffer key_ends; /* of uint32_t: how many alternatives there are up to each key's last */
    struct buffer runs;
    struct string_list run_starts;
};

struct condition conditions_at(const struct conditions *conditions, uint32_t index);

/* These two are only for a skeleton that is not empty. `key` is an index in the request's entries,
   which hold the value of its first alternative. Every key has at least one. */
uint32_t conditions_alternative_count(const struct conditions *conditions, uint32_t key);
struct alternative conditions_alternative(const struct conditions *conditions, uint32_t key,
                                          uint32_t index);

struct run conditions_run(const struct conditions *conditions, uint32_t index);

/* For the reader. Alternatives are added key by key. */
void conditions_add(struct conditions *conditions, struct condition condition);
void conditions_add_alternative(struct conditions *conditions, struct alternative alternative);
void conditions_end_key(struct conditions *conditions);
void conditions_add_run(struct conditions *conditions, struct run run);

void conditions_free(struct conditions *conditions);

#endif
