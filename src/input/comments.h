/* Finds comments in lists and CSV files. `markers` holds the arguments of --comment, one on each
   line. */
#ifndef INPUT_COMMENTS_H
#define INPUT_COMMENTS_H

#include "support/span.h"

/* Whether `text` starts with a comment marker. The caller must check that `text` is at the start of
   a line or after a blank. */
bool comment_starts(struct span text, struct span markers);

/* Returns a line of a list without its comment. A marker inside double quotes does not count. */
struct span comment_strip(struct span line, struct span markers);

/* Whether `text` starts a comment that needs no option: a '#' that is alone or followed by a
   blank. */
static inline bool comment_is_standard(struct span text)
{
    return span_starts(text, "#") && (text.len == 1 || is_blank(text.data[1]));
}

#endif
