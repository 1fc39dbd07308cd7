/* XXH64 with seed 0, of bytes that come in any number of pieces. It tells accidents apart, at the
   speed of memory, and is no defence against forgery. */
#ifndef SUPPORT_DIGEST_H
#define SUPPORT_DIGEST_H

#include <stdint.h>

#include "support/span.h"

enum { DIGEST_LANES = 4, DIGEST_STRIPE = 8 * DIGEST_LANES };

/* All zeros is the digest of nothing. */
struct digest {
    uint64_t len;
    uint64_t lanes[DIGEST_LANES];
    char tail[DIGEST_STRIPE];
    size_t returns; /* that digest_add_text() has seen last, and holds back */
};

void digest_add(struct digest *digest, struct span bytes);

/* Leaves out the carriage returns at the end of each line, so that CRLF counts as LF. */
void digest_add_text(struct digest *digest, struct span text);

uint64_t digest_finish(struct digest *digest);

#endif
