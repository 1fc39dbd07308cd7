/* Warns of values that are valid C, but hardly mean what their author meant. */
#ifndef REQUEST_VALUES_H
#define REQUEST_VALUES_H

#include "request/settings.h"
#include "support/diag.h"

/* What a type's spelling tells of it. */
enum value_kind { KIND_UNKNOWN, KIND_INTEGER, KIND_FLOATING, KIND_STRING };

/* Starts as all zeros. Such values come by the column, so each warning is given once. */
struct value_doubts {
    bool is_data; /* the values are cells or JSON strings, which nobody wrote as C */
    bool knows_kind;
    enum value_kind kind;
    bool warned_of_octal;
    bool warned_of_string;
    bool warned_of_formula;
    bool warned_of_text;
};

/* Reports an error unless `text` is one initializer, and otherwise may warn of
   it. A field is one of several that make up a value, and its type is not known. */
void value_check(struct value_doubts *doubts, const struct settings *settings, struct span text,
                 bool is_field, struct place place);

#endif
