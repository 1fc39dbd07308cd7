/* Small tests on text, which the guesses in this folder share. */
#ifndef INPUT_GUESS_WORDS_H
#define INPUT_GUESS_WORDS_H

#include "support/span.h"

/* Whether `text` starts with a letter of any script, a digit or _. Any non-ASCII character counts
   as a letter, unless its first byte is 0xC2 or 0xE2, as for quotes and bullets. */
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
