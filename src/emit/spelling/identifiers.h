/* C names for keys, files and options. */
#ifndef EMIT_SPELLING_IDENTIFIERS_H
#define EMIT_SPELLING_IDENTIFIERS_H

#include "fks/keys.h"
#include "request/request.h"

/* A different upper-case name for each key, to follow `prefix`. A key's name depends only on the
   keys before it. One that would pass `max_len` ends in a hash of the key instead. With `prefix`
   before it, no name is a macro of <stdint.h>, or is in `reserved`, which may be NULL. */
char **identifiers_for_keys(const struct fks_keys *keys, const char *prefix, size_t max_len,
                            const struct symbols *reserved);
void identifiers_free(char **names);

/* A new string, with _ for each run of characters that a C name cannot hold. */
char *identifier_from(struct span text);

/* What --name says, or else the name that the input's file implies, in a new string. */
char *identifier_for_table(const struct request *request);

#endif
