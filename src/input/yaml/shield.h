/* libyaml refuses control bytes and bytes that are not UTF-8, and it takes three Unicode characters
   as line ends. Keys may contain all of these. So before parsing, each such byte is replaced by a
   private-use character, and afterwards it is restored. */
#ifndef INPUT_YAML_SHIELD_H
#define INPUT_YAML_SHIELD_H

#include "support/buffer.h"

/* Rewrites `text` for libyaml. This also turns tabs on blank lines into spaces. Returns whether the
   parsed text needs yaml_unshield(). */
bool yaml_shield(struct buffer *text);

/* Replaces `out` with `text`, with the original bytes restored. */
void yaml_unshield(struct span text, struct buffer *out);

#endif
