/* Breaks lines of our own C that a long table name has made too wide. */
#ifndef EMIT_WRAP_H
#define EMIT_WRAP_H

#include "support/buffer.h"

/* Rewrites the line that runs from `start` to the end of `out`. It may hold no comment, and no
   literal with a blank in it. A directive, or any line of one, is broken with backslashes. */
void wrap_last_line(struct buffer *out, size_t start, bool in_directive);

#endif
