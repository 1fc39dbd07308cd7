/* Makes an entry of each call of the chosen macros, for --macro and --list-macro. */
#ifndef INPUT_C_CALLS_CALLS_H
#define INPUT_C_CALLS_CALLS_H

#include "input/c/fields.h"
#include "input/c/preprocessor/macros.h"

/* A macro whose calls are entries. */
struct callee {
    struct span name;
    /* Set at the first call. A column that was chosen by name gets its number from `parameters`. */
    struct columns *columns;
    bool has_parameters;
    struct tokens parameters; /* from the macro's latest #define */
};

/* Set `fields.reader`, and zero the rest. */
struct calls {
    struct fields fields;
    struct symbols callees;
    struct macros macros;
    size_t count;
    size_t numeric_keys;
    /* For the key and for a text value: what the bare word NULL means there. */
    enum null_meaning { NULL_IS_UNDECIDED, NULL_IS_WORD, NULL_IS_POINTER } nulls[VALUE_COLUMN + 1];

    /* These describe the first call, for messages. */
    struct token first_callee;
    struct token first_key;
    size_t key_column;
    size_t name_column; /* the first argument that is a name or a string, or 0 */
};

/* These functions choose the macros whose calls are entries. The first adds one macro, the second
   adds every macro of --macro, and the third removes them all. */
void calls_choose(struct calls *calls, struct span name);
void calls_choose_named(struct calls *calls);
void calls_choose_none(struct calls *calls);

/* Call this for each #define. */
void calls_define(struct calls *calls, const struct directive *directive);

/* `name` has just been taken from `tokens`. If it starts a call of a chosen macro, reads the entry
   and returns true. */
bool calls_take(struct calls *calls, const struct token *name, struct tokens *tokens);

/* Warns that the name of a chosen macro is passed as an argument to another macro. */
void calls_warn_of_passed_name(const struct calls *calls, const struct token *name);

/* Call this at the end of the file. It reports each macro of --macro that was never called, and
   other signs that entries were missed or misread. */
void calls_report(struct calls *calls);

void calls_free(struct calls *calls);

#endif
