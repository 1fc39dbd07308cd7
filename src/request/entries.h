/* The keys and values that a reader has found, and where it found them. */
#ifndef REQUEST_ENTRIES_H
#define REQUEST_ENTRIES_H

#include "request/settings.h"
#include "support/diag.h"

/* Strings end to end, each followed by a NUL. */
struct string_list {
    struct buffer text;
    struct buffer starts; /* of uint32_t, with one more after the last string */
};

/* All zeros is an empty list. */
struct entries {
    uint32_t count;
    struct string_list keys;
    struct buffer numbers; /* of uint64_t, in place of `keys` */
    struct buffer places;  /* of struct place */
    struct string_list values;
    struct buffer value_lines; /* of uint32_t */
    bool warned_of_octal;
    bool warned_of_string;
};

/* These check what they are given against `settings` and the limits, and report what is wrong.
   In a map, each key is followed by its value. After an error the entries are fit only to free. */
void entries_add_key(struct entries *entries, const struct settings *settings, struct span text,
                     struct place place);
void entries_add_value(struct entries *entries, const struct settings *settings, struct span text,
                       struct place place);

void entries_add_unchecked_value(struct entries *entries, struct span text, uint32_t line);

struct fks_keys entries_keys(const struct entries *entries, const struct settings *settings);
struct place entries_place(const struct entries *entries, uint32_t index);
uint32_t entries_value_line(const struct entries *entries, uint32_t index);

void string_list_add(struct string_list *list, struct span text);
const uint32_t *string_list_starts(const struct string_list *list);
struct span string_list_at(const struct string_list *list, uint32_t index);

/* Copies entry `index` of `from` to the end of `to`. */
void entries_copy(struct entries *to, const struct entries *from, uint32_t index);

void entries_free(struct entries *entries);

#endif
