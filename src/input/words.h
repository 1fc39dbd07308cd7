/* Tests that tell words from marks, for the signs that a list is something else. */
#ifndef INPUT_WORDS_H
#define INPUT_WORDS_H

#include "support/span.h"

/* A letter of any script, a digit or _. In UTF-8, quotes and bullets start with C2 or E2. */
static inline bool starts_with_word(struct span text)
{
    return text.len > 0 && (is_identifier_char(text.data[0]) ||
                            (text.data[0] & 0x80 && !strchr("\xc2\xe2", text.data[0])));
}

static inline bool has_lower_case(struct span text)
{
    return span_find_any(text, "abcdefghijklmnopqrstuvwxyz") < text.len;
}

static inline bool has_upper_case(struct span text)
{
    return span_find_any(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") < text.len;
}

static inline bool has_blank(struct span text)
{
    return span_find(text, ' ') < text.len || span_find(text, '\t') < text.len;
}

#endif
