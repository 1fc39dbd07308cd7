/* A strict JSON parser (RFC 8259), from which the caller takes one item at a time. It prints no
   messages, so it can also be used to test whether a file is JSON.

   No library is used, because fksgen must build with libc alone, and because every key needs its
   line number. The common libraries give positions only for syntax errors. libyaml refuses
   surrogate pairs, long names and tabs. */
#ifndef INPUT_JSON_PARSER_H
#define INPUT_JSON_PARSER_H

#include "input/records/tree.h"

/* Starts `parser`, and returns the outermost value. */
struct tree_value json_open(struct tree_parser *parser, struct cursor text);

/* Call this after the outermost value. It sets `problem` if more text follows. */
void json_expect_end(struct tree_parser *parser);

bool json_is_valid(struct cursor text);

#endif
