/* Breaks lines of our own C that a long table name has made too wide. */
#ifndef EMIT_SPELLING_WRAP_H
#define EMIT_SPELLING_WRAP_H

#include "support/buffer.h"

/* Adds `line`, without an end. It may hold no comment, and no literal with a blank in it. A
   directive stays whole. */
void wrap_add_line(struct buffer *out, struct span line);

#endif
