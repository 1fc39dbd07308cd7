/* Notices comments in a list for which no --comment was given. */
#ifndef INPUT_LIST_REMARKS_H
#define INPUT_LIST_REMARKS_H

#include "support/diag.h"

enum { REMARK_STYLES = 10 };

/* How often something was seen, and where first. */
struct evidence {
    size_t count;
    struct place first;
};

static inline void evidence_add(struct evidence *evidence, struct place place)
{
    if (evidence->count++ == 0)
        evidence->first = place;
}

/* Starts as all zeros. */
struct remarks {
    struct {
        struct evidence whole_line;
        struct evidence set_off; /* from its key, by a tab or several blanks */
        struct evidence faint;   /* as a phrase might have it: after one blank, or on one word */
    } styles[REMARK_STYLES];
    struct evidence blocks; /* comments that --comment cannot remove whole */

    const char *block_closer; /* while a block may be open */
    struct place block_start;
    bool block_has_prose;
};

/* Returns what is left of a trimmed line without what seems to be a comment. */
struct span remarks_strip_line(struct remarks *remarks, struct span line, struct place place);

/* Takes a value that is text, and so more likely to have punctuation of its own. */
void remarks_take_value(struct remarks *remarks, struct span value, struct place place);

/* Warns if there were comments, and returns whether it did. `keys` counts the lines that had more
   than a comment, and `phrases` those of them with several words. */
bool remarks_report(const struct remarks *remarks, size_t keys, size_t phrases);

#endif
