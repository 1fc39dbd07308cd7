/* Records which macros a file defines, what their bodies call, and which of them the file uses.
   This is only for messages: to warn of entries that would appear if macros were expanded, and to
   suggest names that the user may have meant. */
#ifndef INPUT_C_PREPROCESSOR_MACROS_H
#define INPUT_C_PREPROCESSOR_MACROS_H

#include "input/c/preprocessor/includes.h"
#include "input/names.h"
#include "support/symbols.h"

/* A name that the file defines or calls. In each place, line 0 means "none". */
struct macro {
    struct span name;
    size_t call_count; /* calls in the text that is searched for entries */
    struct place first_use;

    /* These describe the macro's #define. */
    bool is_function_like;
    bool calls_parameter;
    /* Counts the calls of its parameters. If it has no parameters, counts every call. */
    size_t calls_in_body;

    /* The first macro whose body calls this name, where that call is, and whether the name is a
       parameter there. */
    const struct macro *list;
    struct place list_place;
    bool is_list_parameter;

    uint32_t parameter_line;     /* the line of the last #define that has this parameter */
    size_t last_mention;         /* its last mention in a macro's body, counting from 1 */
    const struct macro *reaches; /* the macro of --macro that this one is, or expands to */
};

/* Starts as all zeros. */
struct macros {
    struct symbols table;
    struct buffer mentions;
};

/* Returns the record for a name, and adds one if the name is new. */
struct macro *macros_named(struct macros *macros, struct span name);

void macros_define(struct macros *macros, const struct directive *directive);

/* Call this for each name in the text that is searched for entries, except the names inside an
   entry. */
void macros_use(struct macros *macros, const struct token *name, bool is_call);

/* Warns of each macro that the file uses, and that would expand to a call of a macro of --macro. */
void macros_report_forwarding(struct macros *macros, const struct includes *includes);

/* These list the names that are called, and the macros whose bodies are lists of calls. The names
   that the user most likely meant come first. */
struct name_list macros_called(const struct macros *macros);
struct name_list macros_lists(const struct macros *macros);

void macros_free(struct macros *macros);

#endif
