/* The keys and values that a reader has found, and where it found them. */
#ifndef REQUEST_ENTRIES_H
#define REQUEST_ENTRIES_H

#include "request/base_doubts.h"
#include "request/key_filter.h"
#include "request/values.h"
#include "support/string_list.h"

enum { MAX_VALUE_BYTES = 1 << 30 };

/* How many rows --skip-empty and --exclude have dropped. */
struct left_out {
    size_t empty;
    size_t excluded;
};

/* A struct that is all zeros has no entries. */
struct entries {
    uint32_t count;
    struct string_list keys;
    struct buffer numbers; /* an array of uint64_t, which integer keys use in place of `keys` */
    struct buffer places;  /* an array of struct place */
    struct string_list values;
    struct buffer value_lines; /* an array of uint32_t */
    struct left_out left_out;

    /* The rest is used only while entries are being added. */
    bool is_dropping;    /* the current entry is left out, so its value is ignored too */
    struct buffer value; /* the fields of the current value so far */
    uint32_t value_line;
    struct value_doubts doubts;
    struct base_doubts base_doubts;
    struct key_filter filter;
};

/* Add a key, and in a map add its value next. Both functions check the text against `settings` and
   the limits, and report any error. After an error, the entries can only be freed.

   They also apply --strip-prefix, --exclude, --base and --skip-empty. With --skip-empty, an empty
   value removes its key again. So `count` shows whether an entry was kept only after its value has
   been added. */
void entries_add_key(struct entries *entries, const struct settings *settings, struct span text,
                     struct place place);
void entries_add_value(struct entries *entries, const struct settings *settings, struct span text,
                       struct place place);

/* Use this in place of the two functions above when --columns chooses the fields. Call it for each
   `role` from 0 up to `columns->count`, in order. Role 0 is the key. If there are several more
   fields, they form the value {A, B}. */
void entries_add_field(struct entries *entries, const struct settings *settings,
                       const struct columns *columns, size_t role, struct span text,
                       struct place place);

/* If a row lacks its key or its value, add none of the row, and call entries_skip_empty(). It
   returns whether --skip-empty leaves the row out. If it returns false, report an error, and then
   call entries_advise_skip() to add a note. */
bool entries_skip_empty(struct entries *entries, const struct settings *settings);
void entries_advise_skip(struct place place);

/* Call this for the key of a row that lacks its value, before entries_skip_empty(). It strips the
   prefix from `*key`, and returns whether the key is excluded, in which case the row needs no
   value. `columns` is NULL in a format that has none. */
bool entries_exclude(struct entries *entries, const struct settings *settings,
                     const struct columns *columns, struct span *key, struct place place);

/* Adds a value as it is, without checking that it is valid C. */
void entries_add_unchecked_value(struct entries *entries, struct span text, uint32_t line);

struct fks_keys entries_keys(const struct entries *entries, const struct settings *settings);
struct place entries_place(const struct entries *entries, uint32_t index);
uint32_t entries_value_line(const struct entries *entries, uint32_t index);

/* Call this after the last entry. It gives the warnings that depend on all of them. */
void entries_report(const struct entries *entries, const struct settings *settings);

/* Copies entry `index` of `from` to the end of `to`. */
void entries_copy(struct entries *to, const struct entries *from, uint32_t index);

void entries_free(struct entries *entries);

#endif
