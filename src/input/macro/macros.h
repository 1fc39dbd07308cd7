/* What a file's macros call, and which of them it uses. None is expanded, so this serves to tell of
   entries that only expansion would show, and of the names that the user may have meant. */
#ifndef INPUT_MACRO_MACROS_H
#define INPUT_MACRO_MACROS_H

#include "input/macro/directive.h"
#include "input/names.h"
#include "support/symbols.h"

/* Any name that is defined or called. A place whose line is 0 stands for none. */
struct macro {
    struct span name;
    size_t call_count; /* in the text that is read for entries */
    struct place first_use;

    /* Of its #define: */
    bool is_function_like;
    bool calls_parameter;
    size_t calls_in_body; /* of its parameters, or if it has none, of anything */

    /* The first list that calls it, where, and whether as a parameter. */
    const struct macro *list;
    struct place list_place;
    bool is_list_parameter;

    uint32_t parameter_line;     /* of the last #define that has it as a parameter */
    size_t last_mention;         /* in the body of a #define, from 1 */
    const struct macro *reaches; /* a macro of --macro that it stands for or expands to */
};

/* Starts as all zeros. */
struct macros {
    struct symbols table;
    struct buffer mentions;
};

/* Adds it if it is new. */
struct macro *macros_named(struct macros *macros, struct span name);

void macros_define(struct macros *macros, const struct directive *directive);

/* Takes each name in the text that is read for entries, but for those inside one. */
void macros_use(struct macros *macros, const struct token *name, bool is_call);

/* Warns of each macro that is used, and expands to one of --macro. */
void macros_report_forwarding(struct macros *macros, const struct settings *settings);

/* The names that are called, or the macros that are lists of calls, the likeliest first. */
struct name_list macros_called(const struct macros *macros);
struct name_list macros_lists(const struct macros *macros);

void macros_free(struct macros *macros);

#endif
