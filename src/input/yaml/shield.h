/* libyaml refuses control bytes and bytes that are not UTF-8, and takes three Unicode characters
   for line ends. Such bytes travel through it disguised as private-use characters. */
#ifndef INPUT_YAML_SHIELD_H
#define INPUT_YAML_SHIELD_H

#include "support/buffer.h"

/* Rewrites `text` for libyaml. Returns whether any byte was disguised. */
bool yaml_shield(struct buffer *text);

/* Replaces `out` with `text` as the user wrote it. */
void yaml_unshield(struct span text, struct buffer *out);

#endif
