/* Answers small questions about C and C++ text, for callers that do not need to handle tokens. */
#ifndef SYNTAX_C_SYNTAX_H
#define SYNTAX_C_SYNTAX_H

#include "support/buffer.h"

bool c_is_identifier(struct span text);
bool c_is_directive_name(struct span word);

/* Whether `text` is safe to put between the quotes of an #include. */
bool c_is_header_name(struct span text);

/* Returns the length of the comment, string or character constant that `text` starts with. Returns
   0 if there is none, and more than `text.len` if it is never closed. */
size_t c_opaque_len(struct span text);

/* Returns `text` without the white space and comments at its start. */
struct span c_skip_space(struct span text);

enum { C_MAX_NESTING = 256 };

/* The brackets that are open. Starts as all zeros. */
struct c_brackets {
    size_t depth;
    char closers[C_MAX_NESTING];
};

/* Call this with the symbol of each token. Returns NULL, or a message if the brackets are wrong. */
const char *c_follow_brackets(struct c_brackets *brackets, char c);

/* Decodes the string literal that `*text` starts with. On success, replaces `out` with the
   literal's bytes, moves `*text` past the literal, and returns NULL. Otherwise returns a message,
   and moves `*text` to the mistake. The text must not contain a backslash-newline. */
const char *c_unquote(struct span *text, struct buffer *out);

/* Whether `name` starts an attribute with parentheses, as in __attribute__((packed)). */
bool c_is_attribute_keyword(struct span name);

#endif
