/* Notices a list that is plainly something else, and names the option that reads it properly. It
   changes no key, and real lists must stay silent, so a verdict rests on the file as a whole. */
#ifndef INPUT_LIST_DOUBTS_H
#define INPUT_LIST_DOUBTS_H

#include "input/list/remarks.h"

enum { DOUBTED_SEPARATORS = 6, DOUBTED_MACROS = 32, MAX_DOUBTED_NAME = 64 };

/* Starts as all zeros. */
struct doubts {
    size_t keys; /* sampled lines that are neither comments nor directives */
    size_t phrases;
    struct remarks remarks;
    struct evidence directives;
    struct evidence condition; /* an #if, which counts once its #endif has come */
    struct evidence markup;
    struct evidence fences;
    struct evidence bullets;
    struct evidence odd_quotes;
    struct evidence bracketed_rows;
    struct doubted_separator {
        struct evidence terminated;
        struct evidence split;
        size_t like_data;
    } separators[DOUBTED_SEPARATORS];
    size_t calls;
    struct doubted_macro {
        char name[MAX_DOUBTED_NAME];
        struct evidence calls;
        size_t string_argument;
    } macros[DOUBTED_MACROS];
};

/* Takes each line that is not empty or a comment, trimmed, and without any value. */
void doubts_take_line(struct doubts *doubts, struct span line, struct place place);

/* Gives at most one warning, and returns whether it did. */
bool doubts_report(const struct doubts *doubts);

#endif
