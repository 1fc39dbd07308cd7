/* Parses the arguments of --columns and --separator. */
#ifndef REQUEST_COLUMNS_H
#define REQUEST_COLUMNS_H

#include "request/integer.h"

/* A column's "role" is its position in --columns. The first column is the key, and the others are
   the fields of the value. */
enum { KEY_COLUMN, VALUE_COLUMN, MAX_CHOSEN_COLUMNS = 32 };
enum { MAX_COLUMN_NUMBER = 65535 };

struct column {
    size_t number; /* counts from 1; 0 if the column is chosen by name */
    struct span name;
    bool is_text;           /* the column has :text, and becomes a C string */
    enum integer_base base; /* from :hex or :dec */
    /* If an unquoted name has an ending such as :text, this is the name with that ending. A file
       may have a heading with that very spelling. Otherwise this is empty. */
    struct span whole;
    /* If the key's unquoted name is a range such as 2-, this is the range's first column. Otherwise
       this is 0. A range is for CSV, and only if no heading has that very spelling. */
    size_t range_start;
};

struct columns {
    size_t count;
    struct column chosen[MAX_CHOSEN_COLUMNS];
};

/* Parses KEY[,FIELD]... Each column is a number from 1, a name, or a name in double quotes. Any
   column may end in :hex or :dec, and a field may end in :text. The names in the result point into
   `text`. If `text` is not valid, the result's count is 0. */
struct columns columns_parse(struct span text);

/* Call this if the file has a heading that equals `whole`. The ending is then part of the name, and
   has no other meaning. */
static inline void column_take_whole(struct column *column)
{
    column->name = column->whole;
    column->is_text = false;
    column->base = INTEGER_ANY_BASE;
}

/* Returns the character that the argument of --separator stands for, or NUL if the argument is not
   valid. */
char separator_parse(struct span text);

#endif
