/* Checks each C value. Refuses one that is not an initializer, and warns of one that is valid C but
   probably not what the user meant, such as 010. */
#ifndef REQUEST_VALUES_H
#define REQUEST_VALUES_H

#include "request/settings.h"
#include "support/diag.h"

/* What can be told about the value type from its name alone. */
enum value_kind { KIND_UNKNOWN, KIND_INTEGER, KIND_FLOATING, KIND_STRING };

/* Starts as all zeros. A doubtful value usually has many more like it in the same column, so each
   kind of warning is given only once. */
struct value_doubts {
    bool is_data; /* the values come from CSV or JSON, so nobody wrote them as C */
    bool knows_kind;
    enum value_kind kind;
    bool warned_of_octal;
    bool warned_of_string;
    bool warned_of_formula;
    bool warned_of_text;
};

/* Checks one value, and reports any error or warning. `is_field` says that `text` is only one of
   several fields of the value, so its type is unknown. */
void value_check(struct value_doubts *doubts, const struct settings *settings, struct span text,
                 bool is_field, struct place place);

#endif
