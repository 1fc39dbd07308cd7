/* Small questions about C and C++ text, for those who need no tokens of their own. */
#ifndef REQUEST_C_SYNTAX_H
#define REQUEST_C_SYNTAX_H

#include "support/buffer.h"

bool c_is_identifier(struct span text);
bool c_is_directive_name(struct span word);

/* Whether `text` can go between the quotes of an #include, and stay there. */
bool c_is_header_name(struct span text);

/* The length of the comment, string or character constant that `text` starts with: 0 if there is
   none, and more than `text.len` if it is never closed. */
size_t c_opaque_len(struct span text);

/* `text` after any white space and comments. */
struct span c_skip_space(struct span text);

enum { C_MAX_NESTING = 256 };

/* The brackets that are open. Starts as all zeros. */
struct c_brackets {
    size_t depth;
    char closers[C_MAX_NESTING];
};

/* Takes the symbol of each token. Returns NULL, or what is wrong with their text. */
const char *c_follow_brackets(struct c_brackets *brackets, char c);

/* Replaces `out` with the bytes of the string literal that `*text` starts with, and moves `*text`
   past it. Otherwise returns what is wrong, with `*text` at the fault. It knows no splices. */
const char *c_unquote(struct span *text, struct buffer *out);

#endif
