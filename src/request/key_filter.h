/* What --strip-prefix and --exclude do to keys. */
#ifndef REQUEST_KEY_FILTER_H
#define REQUEST_KEY_FILTER_H

#include "request/settings.h"
#include "support/diag.h"

/* Starts as all zeros. */
struct key_filter {
    bool has_stripped;
    struct buffer has_matched; /* a byte for each --exclude */
};

/* Removes the prefix from `*key`, and returns whether the key is to be kept. An excluded key
   matches as it would in a lookup: in any case with --ignore-case, and an integer however it is
   written. */
bool key_filter_apply(struct key_filter *filter, const struct settings *settings, struct span *key,
                      struct place place);

/* After the last key, warns of each of these options that did nothing, and so may be misspelt. */
void key_filter_report(const struct key_filter *filter, const struct settings *settings);

void key_filter_free(struct key_filter *filter);

#endif
