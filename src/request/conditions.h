/* With --conditional, the user's compiler decides which entries exist. This module holds what the
   output needs for that: the #if directives that are copied from the input, and the branches in
   which each key appears. A "branch" is the text between one #if, #elif or #else and the next
   directive of the same group. */
#ifndef REQUEST_CONDITIONS_H
#define REQUEST_CONDITIONS_H

#include "request/array_layout.h"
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
};

/* One appearance of a key in the input. A key may appear in several branches, and the first of them
   that is compiled gives its value. If none is compiled, the key is switched off. Only a key's last
   alternative can be CONDITION_ALWAYS, and no two of its alternatives have the same branch. */
struct alternative {
    uint32_t branch;
    struct span value; /* followed by a NUL; empty if the table is a set */
    /* If subscripts are wanted: where the key's element is in the input's array. */
    struct element_place element;
};

/* `count` is 0 unless some key depends on a condition. The keys have alternatives in that case, and
   also if their subscripts are wanted. */
struct conditions {
    uint32_t count; /* the number of directives; every #if has its #endif */
    uint32_t branch_count;

    struct buffer directives;
    struct string_list expressions;
    struct buffer alternatives;
    struct string_list values;
    /* An array of uint32_t: for each key, where its alternatives end. */
    struct buffer key_ends;
};

struct condition conditions_at(const struct conditions *conditions, uint32_t index);

static inline bool conditions_have_alternatives(const struct conditions *conditions)
{
    return conditions->key_ends.len > 0;
}

/* Call these two only if the keys have alternatives. `key` is an index into the request's entries,
   which hold the value of the key's first alternative. Every key has at least one alternative. */
uint32_t conditions_alternative_count(const struct conditions *conditions, uint32_t key);
struct alternative conditions_alternative(const struct conditions *conditions, uint32_t key,
                                          uint32_t index);

/* The reader fills the conditions with these functions. Add all the alternatives of one key, and
   then call conditions_end_key(). */
void conditions_add(struct conditions *conditions, struct condition condition);
void conditions_add_alternative(struct conditions *conditions, struct alternative alternative);
void conditions_end_key(struct conditions *conditions);

void conditions_free(struct conditions *conditions);

#endif
