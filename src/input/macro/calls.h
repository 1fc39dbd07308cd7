/* Makes an entry of each call of the chosen macros, for --macro and --list-macro. */
#ifndef INPUT_MACRO_CALLS_H
#define INPUT_MACRO_CALLS_H

#include "input/macro/fields.h"
#include "input/macro/macros.h"

struct callee {
    struct span name;
    struct columns *columns; /* once it is called; a name gets its number from `parameters` */
    bool has_parameters;
    struct tokens parameters; /* of its last #define */
};

/* Set `fields.reader`, and zero the rest. */
struct calls {
    struct fields fields;
    struct symbols callees;
    struct macros macros;
    size_t count;
    size_t numeric_keys;

    /* Of the first call: */
    struct token first_callee;
    struct token first_key;
    size_t key_column;
    size_t name_column; /* the first that holds a name or a string, or 0 */
};

/* These choose one more macro, each one of --macro, and none at all. */
void calls_choose(struct calls *calls, struct span name);
void calls_choose_named(struct calls *calls);
void calls_choose_none(struct calls *calls);

/* Takes each #define. */
void calls_define(struct calls *calls, const struct directive *directive);

/* `name` has just been taken from `tokens`. If it starts an entry, reads that and returns true. */
bool calls_take(struct calls *calls, const struct token *name, struct tokens *tokens);

/* Warns that a chosen macro is used among another macro's arguments. */
void calls_warn_of_handing_on(const struct calls *calls, const struct token *name);

/* At the end, reports the macros of --macro that were not called, and what seems to be amiss. */
void calls_report(struct calls *calls);

void calls_free(struct calls *calls);

#endif
