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

/* All zeros is an empty list. */
struct entries {
    uint32_t count;
    struct string_list keys;
    struct buffer numbers; /* of uint64_t, in place of `keys` */
    struct buffer places;  /* of struct place */
    struct string_list values;
    struct buffer value_lines; /* of uint32_t */
    struct left_out left_out;

    /* For reading. */
    bool is_dropping;    /* the latest entry is left out, and so is any more of it that comes */
    struct buffer value; /* its fields so far */
    uint32_t value_line;
    struct value_doubts doubts;
    struct base_doubts base_doubts;
    struct key_filter filter;
};

/* These check what they are given against `settings` and the limits, and report what is wrong.
   In a map, each key is followed by its value. After an error the entries are fit only to free.

   They also apply --strip-prefix, --exclude, --base and --skip-empty. An empty value takes its key
   back under the last, so `count` tells whether an entry was kept only once all of it is added. */
void entries_add_key(struct entries *entries, const struct settings *settings, struct span text,
                     struct place place);
void entries_add_value(struct entries *entries, const struct settings *settings, struct span text,
                       struct place place);

/* The same for an entry that --columns chooses: call it for each `role` below `columns->count`, in
   order. The first is the key. Several fields after it make the value {A, B}. */
void entries_add_field(struct entries *entries, const struct settings *settings,
                       const struct columns *columns, size_t role, struct span text,
                       struct place place);

/* For a row that lacks its key or value, in place of adding any of it. Returns whether
   --skip-empty leaves it out. If not, the caller reports it, and then calls entries_advise_skip().
 */
bool entries_skip_empty(struct entries *entries, const struct settings *settings);
void entries_advise_skip(struct place place);

/* Call this for the key of a row that lacks its value, before entries_skip_empty(). It strips the
   prefix from `*key`, and returns whether the key is excluded, in which case the row needs no
   value. `columns` is NULL in a format that has none. */
bool entries_exclude(struct entries *entries, const struct settings *settings,
                     const struct columns *columns, struct span *key, struct place place);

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
