/* The second line of every output, by which any release can tell whether the file is up to date.
   Other releases read it, so its words and the meaning of its digests can never change. */
#ifndef SUPPORT_STAMP_H
#define SUPPORT_STAMP_H

#include <stdint.h>

#include "support/span.h"

enum {
    /* Files from before there were stamps count as format 1. */
    STAMP_FORMAT = 2,
    /* --check refuses older files. To recall those of a faulty release, raise both numbers. */
    STAMP_OLDEST_SOUND_FORMAT = 2,
};

struct stamp {
    uint32_t format;
    bool is_header; /* the file only declares the table */
    uint64_t input; /* request_digest() */
    uint64_t text;  /* of the whole file, as it is with 0 in this place */
};

/* Its length does not depend on the digests. */
struct stamp_line {
    char text[128];
};
struct stamp_line stamp_line(const struct stamp *stamp);

/* Reads the stamp from the start of a file, and sets the digits of `text` there to zeros. Returns
   false if there is none. */
bool stamp_take(struct stamp *stamp, char *head, size_t len);

#endif
