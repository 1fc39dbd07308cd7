/* Splits one element of an array into its fields. This is the only code that does so. */
#ifndef INPUT_C_ARRAYS_ROW_H
#define INPUT_C_ARRAYS_ROW_H

#include "input/c/arguments.h"
#include "input/c/arrays/types.h"

struct row_field {
    struct argument text; /* without its designator */
    /* The field fills the member that comes `distance` places after `member`. The distance is 0 if
       the member's own name is known. Otherwise `member` is that of the last designator, or is
       empty if there has been none. The designator ".name.data =" gives the member "name.data". */
    struct span member;
    size_t distance;
    bool is_designated;
    /* Whether the field is sure to start at `member`. It is not if an earlier field may stand for
       several values, as a macro can. */
    bool is_certain;
};

struct row {
    /* "{" for {a, b}, and NAME for NAME(a, b) or NAME{a, b}. Empty for any other text, which is
       then the row's only field. */
    struct span opening;
    bool has_braces;
    size_t count;
    struct buffer fields; /* an array of struct row_field; the caller frees it */
    const char *problem;  /* as in struct call; the fields before the problem are still there */
};

enum row_forms { ONLY_BRACES, BRACES_OR_NAME };

/* `members` are those of the row's struct, or NULL if they are unknown. */
struct row row_split(struct argument text, enum row_forms forms, const struct members *members);

/* `number` is the field's position as written, counting from 1. */
static inline struct row_field *row_field(const struct row *row, size_t number)
{
    struct row_field *const fields = (void *)row->fields.data;
    return &fields[number - 1];
}

#endif
