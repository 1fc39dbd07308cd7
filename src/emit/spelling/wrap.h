/* Breaks lines of our own C that a long table name has made too wide. */
#ifndef EMIT_SPELLING_WRAP_H
#define EMIT_SPELLING_WRAP_H

#include "support/buffer.h"

/* Adds `line`, broken into several lines if necessary, and without a final newline. The line must
   have no comment, and no literal that contains a blank. A directive is never broken. */
void wrap_add_line(struct buffer *out, struct span line);

#endif
