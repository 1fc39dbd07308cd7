/* An #include is never followed. This tells of one that seems to hold entries. */
#ifndef INPUT_MACRO_INCLUDES_H
#define INPUT_MACRO_INCLUDES_H

#include "input/macro/directive.h"
#include "request/request.h"

/* Set `request`, and zero the rest. A place whose line is 0 stands for none. */
struct includes {
    const struct request *request;
    struct place first;
    struct place first_quoted;
    struct place doubted; /* if an entry follows */
    bool has_entries;
    bool follows_entry; /* with no other code since */
    bool has_warned;
};

/* Give these each #include, each entry, and each token of other code, in order. */
void includes_take(struct includes *includes, const struct directive *directive);
void includes_take_entry(struct includes *includes);
void includes_take_code(struct includes *includes, const struct token *token);

/* Warns of this #include, unless one has been warned of. */
void includes_warn(struct includes *includes, struct place place);

/* Adds a note to an error that nothing was found, if an #include may be the cause. */
void includes_explain_absence(const struct includes *includes);

/* Adds a note that says how to have the compiler follow #include and expand macros. */
void includes_advise_preprocessor(const struct settings *settings, struct place place);

/* The c.h of "a/c.h" or <b/c.h>. */
struct span includes_base_name(struct span header);

#endif
