/* Applies --strip-prefix, --exclude and --exclude-matching to each key. */
#ifndef REQUEST_KEY_FILTER_H
#define REQUEST_KEY_FILTER_H

#include "request/settings.h"
#include "support/diag.h"

/* Records which uses of the options have matched a key. Each buffer has one byte for each use of
   its option. Starts as all zeros. */
struct key_filter {
    struct buffer matched_prefixes;
    struct buffer matched_keys;
    struct buffer matched_patterns;
    bool warned_of_case;
};

/* Whether any of the three options was given. */
bool key_filter_is_needed(const struct settings *settings);

/* Returns the length of the first --strip-prefix that `key` starts with, or 0. */
size_t key_filter_prefix_len(const struct settings *settings, struct span key);

/* Removes the prefix from `*key`, and returns whether the key is to be kept. --exclude matches as a
   lookup would: in any letter case with --ignore-case, and an integer however it is written. `base`
   is the base of integer keys. */
bool key_filter_apply(struct key_filter *filter, const struct settings *settings,
                      enum integer_base base, struct span *key, struct place place);

/* Call this after the last key. It warns of each option that matched no key, and so may be
 * misspelt. */
void key_filter_report(const struct key_filter *filter, const struct settings *settings);

void key_filter_free(struct key_filter *filter);

#endif
