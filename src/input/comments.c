#include "input/comments.h"

#include "syntax/c_syntax.h"

bool comment_starts(struct span text, struct span markers)
{
    while (markers.len > 0) {
        const struct span marker = span_next_line(&markers);
        if (text.len >= marker.len && memcmp(text.data, marker.data, marker.len) == 0)
            return true;
    }
    return false;
}

struct span comment_strip(struct span line, struct span markers)
{
    bool quotes_close = true;
    for (size_t at = 0; markers.len > 0 && at < line.len; at++) {
        const struct span rest = span_drop(line, at);
        const char before = (char)(at > 0 ? line.data[at - 1] : ' ');
        if (is_blank(before) && comment_starts(rest, markers))
            return span_take(line, at);
        /* The double quote in 6" nail does not open a string, and neither does the one in '"'. */
        if (rest.data[0] == '"' && quotes_close && !is_digit(before) && before != '\'') {
            const size_t len = c_opaque_len(rest);
            quotes_close = len <= rest.len;
            at += quotes_close ? len - 1 : 0;
        }
    }
    return line;
}
