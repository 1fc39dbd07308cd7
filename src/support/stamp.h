/* The stamp is a comment near the top of every output file, from which --check can tell whether the
   file is up to date. Other releases of fksgen read it too, so its wording and the meaning of its
   digests must never change. */
#ifndef SUPPORT_STAMP_H
#define SUPPORT_STAMP_H

#include <stdint.h>

#include "support/span.h"

enum {
    /* Files from before there were stamps count as format 1. */
    STAMP_FORMAT = 2,
    /* --check refuses files of an older format. To make users regenerate the files of a faulty
       release, raise both numbers. */
    STAMP_OLDEST_SOUND_FORMAT = 2,
};

struct stamp {
    uint32_t format;
    bool is_header; /* the file only declares the table */
    uint64_t input; /* the result of request_digest() */
    uint64_t text;  /* the digest of the whole file, taken while this field is 0 */
};

/* The text of a stamp. Its length does not depend on the digests, so it can be overwritten in
   place. */
struct stamp_line {
    char text[128];
};
struct stamp_line stamp_line(const struct stamp *stamp);

/* Reads the stamp from the start of a file. Also overwrites the text digest in `head` with zeros,
   so that the file's digest can be computed again. For a file of release 1.0, which has no stamp,
   this gives format 1. For any other file without a stamp, it returns false. */
bool stamp_read_and_zero(struct stamp *stamp, char *head, size_t len);

#endif
