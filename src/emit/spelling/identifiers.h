/* Makes C identifiers from keys, file names and options. */
#ifndef EMIT_SPELLING_IDENTIFIERS_H
#define EMIT_SPELLING_IDENTIFIERS_H

#include "fks/keys.h"
#include "request/request.h"

/* The macros that describe a table, without the table's prefix. A table of integers has only the
   first, and only --padded adds the last. */
enum { IDENTIFIER_CONSTANTS = 4 };
extern const char *const identifier_constants[IDENTIFIER_CONSTANTS];

static inline size_t identifier_constant_count(const struct settings *settings)
{
    return settings->key_type != FKS_STRING ? 1 : IDENTIFIER_CONSTANTS - !settings->padded;
}

/* Returns a different upper-case name for each key. The caller puts `prefix` before each name. A
   key's name depends only on the keys before it, so appending a key renames nothing. A name that
   would be longer than `max_len` is cut short, and ends in a hash of the key. No name, together
   with `prefix`, is a macro of <stdint.h> or is in `reserved`, which may be NULL. Nor is a name
   one of the first `constant_count` constants. */
char **identifiers_for_keys(const struct fks_keys *keys, const char *prefix, size_t max_len,
                            const struct symbols *reserved, size_t constant_count);

/* Returns the name that a key would get if no earlier key had it, as a new string. */
char *identifier_for_key(const struct fks_keys *keys, uint32_t index, size_t max_len);

void identifiers_free(char **names);

/* Returns a new string in which _ replaces each run of characters that a C name cannot contain. */
char *identifier_from(struct span text);

/* Returns a new string. */
char *identifier_in_upper_case(const char *name);

/* Returns the table's name as a new string. The name comes from --name, or else from the name of
   the searched array or of the input file. */
char *identifier_for_table(const struct request *request);

#endif
