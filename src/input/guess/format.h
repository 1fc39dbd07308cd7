/* Tells JSON from the other formats by looking at the start of the text. */
#ifndef INPUT_GUESS_FORMAT_H
#define INPUT_GUESS_FORMAT_H

#include "input/text/source.h"

/* Returns the format to read the file in. That is `settings->format`, unless the format was only
   implied by the options or the file's name, and the text shows it to be wrong. */
enum format format_guess(struct source *source, const struct settings *settings, const char *path);

/* Whether a file that starts with `text` is meant to be JSON, even if it has a syntax error. */
bool format_is_likely_json(struct cursor text);

/* Call this for a file that is about to be read as a list. It refuses the file if it is JSON. */
void format_refuse_json_as_list(struct cursor start);

#endif
