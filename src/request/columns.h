/* The arguments of --columns and --separator. */
#ifndef REQUEST_COLUMNS_H
#define REQUEST_COLUMNS_H

#include "request/integer.h"

/* The columns after the key's are the fields of its value. */
enum { KEY_COLUMN, VALUE_COLUMN, MAX_CHOSEN_COLUMNS = 32 };
enum { MAX_COLUMN_NUMBER = 65535 };

struct column {
    size_t number; /* 0 if it goes by name */
    struct span name;
    bool is_text;           /* the field is to become a C string */
    enum integer_base base; /* as :hex or :dec gives it */
    /* An unquoted name with its mark, such as :text, which a file may have as a heading. Otherwise
     * empty. */
    struct span whole;
};

struct columns {
    size_t count;
    struct column chosen[MAX_CHOSEN_COLUMNS];
};

/* KEY[,FIELD]..., each a number from 1, a name, or a name in double quotes. Any may end in
   :hex or :dec, and a field in :text. The names point into `text`. The count is 0 if it is not
   valid. */
struct columns columns_parse(struct span text);

/* For a file that has such a name: what looked like a mark is part of the name. */
static inline void column_take_whole(struct column *column)
{
    column->name = column->whole;
    column->is_text = false;
    column->base = INTEGER_ANY_BASE;
}

/* The character that the argument of --separator stands for, or NUL if it is not valid. */
char separator_parse(struct span text);

#endif
