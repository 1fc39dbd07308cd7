/* An #include is never followed. This module keeps track of the #include lines, and tells the
   user when one may matter. */
#ifndef INPUT_C_PREPROCESSOR_INCLUDES_H
#define INPUT_C_PREPROCESSOR_INCLUDES_H

#include "input/c/preprocessor/directive.h"
#include "request/request.h"

/* Set `request` and `start`, and zero the rest. In each place, line 0 means that there is no such
 * #include. */
struct includes {
    const struct request *request;
    struct tokens start; /* the file's first token */
    struct place first;
    struct place first_nonstandard;         /* not one of the headers of C or C++ */
    struct place first_quoted, last_quoted; /* as in #include "config.h" */

    struct place output; /* the #include of a file that this run generates */
    struct place first_after_output;
    bool has_warned;
};

/* Call this for each #include of the file. */
void includes_take(struct includes *includes, const struct directive *directive);

/* These warn that an #include may hold entries. Call the first for an #include between the braces
   of an enum or an array. Call the second at the end of the file, if entries could stand anywhere
   in it. There is at most one such warning, and none for a standard header or with --local-only. */
void includes_warn(struct includes *includes, const struct directive *directive);
void includes_warn_of_any(struct includes *includes);

/* Call this after an error that says that something was not found. It adds a note if an #include
   may be the cause. */
void includes_explain_absence(const struct includes *includes);

/* Adds a note that says how to have the compiler follow #include and expand macros. */
void includes_advise_preprocessor(const struct includes *includes, struct place place);

/* The same, for a name that may be a macro or may be something else, such as a variable. Adds no
   note if the file has been preprocessed already. */
void includes_advise_expansion(const struct includes *includes, struct place place);

/* Whether `path` may name a file that this run generates. */
bool includes_is_output(const struct request *request, struct span path);

/* Returns c.h, given "a/c.h" or <b/c.h>. */
struct span includes_base_name(struct span header);

#endif
