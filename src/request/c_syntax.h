/* The little that the readers need to know of C. */
#ifndef REQUEST_C_SYNTAX_H
#define REQUEST_C_SYNTAX_H

#include "support/buffer.h"

bool c_is_identifier(struct span text);

/* Whether `text` can go into a typedef, or between the quotes of an #include, and stay there. */
bool c_is_type(struct span text);
bool c_is_header_name(struct span text);

/* The length of the comment, string or character constant that `text` starts with: 0 if there is
   none, and more than `text.len` if it is never closed. */
size_t c_opaque_len(struct span text);

/* `text` after any white space and comments. */
struct span c_skip_space(struct span text);

/* Returns NULL if `text` is a single initializer. Anything else could shift the values after it
   to the wrong keys, and the result says why, worded to follow the quoted text. */
const char *c_initializer_problem(struct span text);

/* Replaces `out` with the bytes of the string literal that `*text` starts with, and moves `*text`
   past it. Otherwise returns what is wrong, with `*text` at the fault. */
const char *c_unquote(struct span *text, struct buffer *out);

#endif
