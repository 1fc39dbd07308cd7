/* The comments of lists and CSV files. `markers` are those of --comment, one a line. */
#ifndef INPUT_COMMENTS_H
#define INPUT_COMMENTS_H

#include "support/span.h"

/* Whether `text` starts with a marker. That counts at the start of a line, or after a blank. */
bool comment_starts(struct span text, struct span markers);

/* A line of a list, up to its comment. Text in double quotes holds none. */
struct span comment_strip(struct span line, struct span markers);

/* The comment that every list may have: a '#' alone, or before a blank. */
static inline bool comment_is_standard(struct span text)
{
    return span_starts(text, "#") && (text.len == 1 || is_blank(text.data[1]));
}

#endif
