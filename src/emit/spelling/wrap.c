#include "emit/spelling/wrap.h"

#include <limits.h>

enum { WIDTH = 110, HANGING_INDENT = 4 };

/* Returns the offset of the best blank to break at within `room` columns, or 0 if there is none. A
   blank after a comma or an operator is best. Among those, the least nested wins, and then the
   last. */
static size_t find_break(struct span line, size_t room)
{
    size_t best = 0;
    int best_cost = INT_MAX;
    int depth = 0;
    for (size_t at = 1; at < room; at++) {
        const char previous = line.data[at - 1];
        depth += (strchr("([{", previous) != NULL) - (strchr(")]}", previous) != NULL);
        const int cost = depth + (strchr(",=|&^?:+", previous) ? 0 : WIDTH);
        if (line.data[at] == ' ' && at > room / 4 && cost <= best_cost) {
            best = at;
            best_cost = cost;
        }
    }
    return best;
}

void wrap_add_line(struct buffer *out, struct span line)
{
    /* A directive is not continued on a second line, because diff -D could put its own directive
       between the two. */
    const bool may_break = !span_starts(line, "#");
    const size_t indent = line.len - span_trim_left(line).len + HANGING_INDENT;
    for (size_t room = WIDTH; may_break && line.len > room && find_break(line, room) > 0;
         room = WIDTH - indent) {
        const size_t at = find_break(line, room);
        buffer_add_span(out, span_take(line, at));
        buffer_format(out, "\n%*s", (int)indent, "");
        line = span_drop(line, at + 1);
    }
    buffer_add_span(out, line);
}
