/* Text as a string literal, which C and a list file read alike. */
#ifndef REQUEST_QUOTING_H
#define REQUEST_QUOTING_H

#include "support/buffer.h"

enum quoting {
    QUOTE_FOR_COMPILER, /* in ASCII, so that the bytes do not depend on its character set */
    QUOTE_FOR_PEOPLE,   /* characters that can be seen stay as they are */
};

void quoting_add(struct buffer *out, struct span text, enum quoting style);

/* The length of the character that `text` starts with, or 0 if it cannot be seen or is no UTF-8.
   A plain space counts as seen. */
size_t quoting_visible_len(struct span text);

#endif
