/* Makes an entry of the arguments of a macro call, or of the fields in a row of an array. */
#ifndef INPUT_C_FIELDS_H
#define INPUT_C_FIELDS_H

#include "input/c/arguments.h"
#include "input/c/reader.h"

/* Set `reader` and `is_row`, and zero the rest. */
struct fields {
    struct reader *reader;
    /* In a row, text must be a string literal. In a call it may also be a bare word. */
    bool is_row;
    /* The parameters of a list macro. What they stand for is unknown, so no field may use one. */
    struct symbols placeholders;
    /* The field for each of --columns, in that option's order. A missing field has no tokens. */
    struct argument chosen[MAX_CHOSEN_COLUMNS];
    struct buffer text;
};

/* Gives the chosen fields to the request's entries. `place` is where the call or row starts. */
void fields_add_entry(struct fields *fields, const struct columns *columns, struct place place);

void fields_free(struct fields *fields);

#endif
