/* With --conditional, the user's compiler decides which entries exist. This module holds what the
   output needs for that: the #if directives that are copied from the input, and the branches in
   which each key appears. A "branch" is the text between one #if, #elif or #else and the next
   directive of the same group. */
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

/* The keyword of each condition_kind, without the '#'. */
extern const char *const condition_keywords[];

enum { CONDITION_ALWAYS = 0, CONDITIONS_MAX_NESTING = 256 };

/* One directive that is copied to the output. */
struct condition {
    enum condition_kind kind;
    /* The text after the keyword, followed by a NUL. It is empty for #else and #endif. It is safe
       to print: it is a single line, and has no start of a comment, open quote, trigraph or final
       backslash. */
    struct span expression;
    /* If the branch that this directive starts has entries of its own, this is the branch's number,
       and otherwise 0. The numbers rise from 1 to `branch_count`. */
    uint32_t branch;
    uint32_t line; /* 0 for #endif */
};

/* One appearance of a key in the input. A key may appear in several branches, and the first of them
   that is compiled gives its value. If none is compiled, the key is switched off. Only a key's last
   alternative can be CONDITION_ALWAYS, and no two of its alternatives have the same branch. */
struct alternative {
    uint32_t branch;
    struct span value; /* followed by a NUL; empty if the table is a set */
    uint32_t line;     /* the line of the value, or of the key in a set */
    /* For --from-array. If this is not 0, `value` counts from the end of this many runs. */
    uint32_t after_runs;
};

/* A run is a series of consecutive array elements that are in the same branch. If some runs may not
   be compiled, only the compiler knows the subscripts of later elements. So the output has code
   that adds up the lengths of the runs. */
struct run {
    uint32_t branch;
    uint32_t length;
    struct span start; /* C code for the first subscript; empty if the run follows the one before */
};

/* This is all zeros unless some key depends on a condition. */
struct conditions {
    uint32_t count; /* the number of directives; every #if has its #endif */
    uint32_t branch_count;
    uint32_t run_count;

    struct buffer directives;
    struct string_list expressions;
    struct buffer alternatives;
    struct string_list values;
    /* An array of uint32_t: for each key, where its alternatives end. */
    struct buffer key_ends;
    struct buffer runs;
    struct string_list run_starts;
};

struct condition conditions_at(const struct conditions *conditions, uint32_t index);

/* Call these two only if `count` is not 0. `key` is an index into the request's entries, which hold
   the value of the key's first alternative. Every key has at least one alternative. */
uint32_t conditions_alternative_count(const struct conditions *conditions, uint32_t key);
struct alternative conditions_alternative(const struct conditions *conditions, uint32_t key,
                                          uint32_t index);

struct run conditions_run(const struct conditions *conditions, uint32_t index);

/* The reader fills the conditions with these functions. Add all the alternatives of one key, and
   then call conditions_end_key(). */
void conditions_add(struct conditions *conditions, struct condition condition);
void conditions_add_alternative(struct conditions *conditions, struct alternative alternative);
void conditions_end_key(struct conditions *conditions);
void conditions_add_run(struct conditions *conditions, struct run run);

void conditions_free(struct conditions *conditions);

#endif
