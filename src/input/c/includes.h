/* An #include is never followed. This module tells the user so. */
#ifndef INPUT_C_INCLUDES_H
#define INPUT_C_INCLUDES_H

#include "input/c/directive.h"
#include "request/settings.h"

/* Set `settings`, and zero the rest. In each place, line 0 means that there is no such #include. */
struct includes {
    const struct settings *settings;
    struct place first;
    struct place first_quoted; /* as in #include "config.h" */
    bool has_warned;
};

/* Call this for each #include of the file. */
void includes_take(struct includes *includes, const struct directive *directive);

/* Warns that the #include at `place` may hold entries. Does nothing if the line of `place` is 0, or
   if it has already warned. Call this for an #include that stands where an entry could: anywhere
   for calls and #defines, and between the braces for an enum or an array. */
void includes_warn(struct includes *includes, struct place place);

/* Call this after an error that says that something was not found. It adds a note if an #include
   may be the cause. */
void includes_explain_absence(const struct includes *includes);

/* Adds a note that says how to have the compiler follow #include and expand macros. */
void includes_advise_preprocessor(const struct settings *settings, struct place place);

/* Returns c.h, given "a/c.h" or <b/c.h>. */
struct span includes_base_name(struct span header);

#endif
