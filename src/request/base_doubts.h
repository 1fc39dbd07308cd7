/* Warns where --base=16 has turned what looks like a name, such as ADD, into a number. */
#ifndef REQUEST_BASE_DOUBTS_H
#define REQUEST_BASE_DOUBTS_H

#include "request/settings.h"
#include "support/diag.h"

/* What kinds of value have been seen in each column. Starts as all zeros. */
struct base_doubts {
    struct column_doubts {
        bool has_number;         /* a number that starts with a digit or a sign */
        bool has_name;           /* a name that is not a hexadecimal number */
        char first_doubtful[24]; /* the first value that could be a name or a number */
        struct place place;
    } columns[MAX_CHOSEN_COLUMNS];
};

/* Call this for each value or field that --base applies to. `is_number` says whether it was read as
   a number. */
void base_doubts_take(struct base_doubts *doubts, size_t role, struct span text, bool is_number,
                      struct place place);

/* Call this after the last value. A column such as FF, A0, 1B holds numbers, and draws no warning.
 */
void base_doubts_report(const struct base_doubts *doubts, const struct settings *settings);

#endif
