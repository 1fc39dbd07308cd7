/* The tree of a file's #if branches. None is evaluated, but some are known to be taken. */
#ifndef INPUT_MACRO_BRANCHES_H
#define INPUT_MACRO_BRANCHES_H

#include "input/macro/directive.h"
#include "request/conditions.h"
#include "support/symbols.h"

/* Branches are numbered in input order. Branch 0 is the whole file. */
struct branch {
    enum condition_kind kind;
    struct place place;
    uint32_t parent;
    uint32_t previous;          /* in its group, or 0 */
    uint32_t end;               /* the number after those inside it */
    struct span undefined_name; /* if it is #ifndef NAME, however that is spelled */
    bool may_be_guard;          /* and its first line defines that name */

    /* Once they are settled: */
    uint32_t deciding; /* the innermost around it that may not be taken: itself, another or 0 */
    bool is_upset;     /* it depends on a macro that the file changes after testing it */
    bool is_added;     /* by branches_add_test() */
};

/* The last #define or #undef of a macro. */
struct change {
    struct span name;
    struct place last;
};

struct branches {
    const struct settings *settings;
    uint32_t count;
    uint32_t current;
    size_t depth;
    struct buffer list;
    struct string_list expressions;
    struct symbols changes;
    uint32_t lowest_holder; /* of the branches that hold entries */
    uint32_t highest_holder;
};

void branches_open(struct branches *branches, const struct settings *settings);
void branches_close(struct branches *branches);

/* Takes each directive, with the tokens that follow it. Unbalanced ones are errors only under
   --conditional. */
void branches_follow(struct branches *branches, const struct directive *directive,
                     struct tokens after);

/* Notes that the current branch holds an entry. */
void branches_hold_entry(struct branches *branches);

/* Call it at the end of the file. */
void branches_settle(struct branches *branches);

/* After that, adds #ifdef NAME as if at the end of the file, and returns its number. */
uint32_t branches_add_test(struct branches *branches, struct span name, struct place place);

struct branch *branches_at(const struct branches *branches, uint32_t number);
struct span branches_expression(const struct branches *branches, uint32_t number);

/* Whether `inner` is `outer`, or inside it. */
bool branches_enclose(const struct branches *branches, uint32_t outer, uint32_t inner);

/* Returns the innermost branch around `number`, or `number` itself, that may not be taken. Returns
   0 if there is none, given that the branch `assumed` is taken. */
uint32_t branches_deciding(const struct branches *branches, uint32_t number, uint32_t assumed);

/* Of the macros that the branch tests, the one that the file changes last, or NULL. */
const struct change *branches_tested_change(const struct branches *branches, uint32_t number);

#endif
