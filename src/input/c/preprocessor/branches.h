/* The tree of a file's #if branches. A branch is the text between one #if, #elif or #else and the
   next directive of the same group. Conditions are not evaluated, but some branches are known to be
   always compiled, such as an include guard or #if 1. */
#ifndef INPUT_C_PREPROCESSOR_BRANCHES_H
#define INPUT_C_PREPROCESSOR_BRANCHES_H

#include "input/c/arguments.h"
#include "input/c/preprocessor/directive.h"
#include "request/conditions.h"
#include "support/symbols.h"

/* Branches are numbered in input order. Branch 0 is the whole file. */
struct branch {
    enum condition_kind kind;
    struct place place;
    uint32_t parent;
    uint32_t previous;          /* the branch before it in the same #if group, or 0 */
    uint32_t group;             /* the first branch of the same #if group */
    uint32_t end;               /* the first number after the branches nested in this one */
    struct span undefined_name; /* NAME, if the branch starts with #ifndef NAME or its like */
    bool may_be_guard;          /* the branch's first line defines `undefined_name` */

    /* branches_resolve() sets the next two fields. */
    /* The branch that decides whether this one is compiled. That is the innermost conditional
       branch around it, which may be this branch itself. It is 0 if this branch is always
       compiled. */
    uint32_t deciding;
    /* Whether the branch depends on a macro that the file defines or undefines after testing it. */
    bool tests_redefined_macro;
    bool is_added; /* the branch was made by branches_add_test() */
};

/* Where the file defines or undefines a macro. In each place, line 0 means "nowhere". */
struct change {
    struct span name;
    struct place first;
    struct place last;
    /* "The output" here is the file's own #include of the generated file. If there is no such
       #include, the output is taken to follow the file. */
    struct change_line {
        struct place place;
        uint32_t branch;
    } last_before_output, first_after_output;
    /* These describe the last change. */
    uint32_t branch;
    bool is_defined; /* as a macro without parameters */
    struct argument body;
};

struct branches {
    const struct settings *settings;
    uint32_t count;
    uint32_t current;
    size_t depth;
    struct buffer list;
    struct string_list expressions;
    struct symbols changes; /* kept only for --conditional and for arrays */
    bool is_after_output;
    /* The lowest and the highest number of a branch that has entries. */
    uint32_t first_with_entries;
    uint32_t last_with_entries;
};

void branches_open(struct branches *branches, const struct settings *settings);
void branches_close(struct branches *branches);

/* Call this for each directive, with the tokens that follow it. An unbalanced directive is an error
   only with --conditional. */
void branches_follow(struct branches *branches, const struct directive *directive,
                     struct tokens after);

/* Records that the current branch has an entry. */
void branches_hold_entry(struct branches *branches);

/* Call this at the end of the file. It works out which branches are always compiled. */
void branches_resolve(struct branches *branches);

/* Adds a branch for #ifdef NAME, as if it stood at the end of the file, and returns its number.
   Call this only after branches_resolve(). */
uint32_t branches_add_test(struct branches *branches, struct span name, struct place place);

struct branch *branches_at(const struct branches *branches, uint32_t number);
struct span branches_expression(const struct branches *branches, uint32_t number);

/* Whether `inner` is `outer`, or inside it. */
bool branches_enclose(const struct branches *branches, uint32_t outer, uint32_t inner);

/* Assuming that branch `assumed` is compiled, returns the innermost branch that can still switch
   branch `number` off. That may be branch `number` itself. Returns 0 if there is none. */
uint32_t branches_deciding(const struct branches *branches, uint32_t number, uint32_t assumed);

/* Whether the two branches are never compiled together. That is known only if they are in different
   branches of one #if group, or if one of them is under #if 0. */
bool branches_exclude_each_other(const struct branches *branches, uint32_t earlier, uint32_t later);

/* Among the macros that `code` names, returns the one that the file defines or undefines last.
   Returns NULL if the file changes none of them. */
const struct change *branches_latest_change(const struct branches *branches, struct span code);

/* Finds a #define or #undef that lies between `line` and the output, of a macro that `code` names.
   Call this after branches_resolve(). */
struct change_between {
    const struct change *macro; /* NULL if there is none */
    struct place place;
    bool is_later; /* it comes after `line`, and before the output */
    bool is_conditional;
};
struct change_between branches_change_between(const struct branches *branches, struct span code,
                                              uint32_t line);

#endif
