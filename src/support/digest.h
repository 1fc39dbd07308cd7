/* Computes the XXH64 hash, with seed 0, of bytes that may come in several pieces. It is fast, and
   detects accidental changes, but it is no defence against forgery. */
#ifndef SUPPORT_DIGEST_H
#define SUPPORT_DIGEST_H

#include <stdint.h>

#include "support/span.h"

enum { DIGEST_LANES = 4, DIGEST_STRIPE = 8 * DIGEST_LANES };

/* A struct that is all zeros is the digest of no bytes. */
struct digest {
    uint64_t len;
    uint64_t lanes[DIGEST_LANES];
    char tail[DIGEST_STRIPE];
    /* Carriage returns at the end of the text so far. They are held back in case a newline
       follows. */
    size_t returns;
};

void digest_add(struct digest *digest, struct span bytes);

/* Like digest_add(), but leaves out the carriage returns at the end of each line, so that CRLF
   counts as LF. */
void digest_add_text(struct digest *digest, struct span text);

uint64_t digest_finish(struct digest *digest);

#endif
