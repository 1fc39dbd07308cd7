#include "emit/wrap.h"

#include <limits.h>
#include <stdlib.h>

#include "support/memory.h"

enum { WIDTH = 110, HANGING_INDENT = 4 };

/* The best blank within `room` to break at, or 0. One after a comma or an operator is best, then
   the least nested, then the last. */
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

void wrap_last_line(struct buffer *out, size_t start, bool in_directive)
{
    if (out->len - start <= WIDTH)
        return;
    char *const copy = memory_copy(out->data + start, out->len - start);
    struct span rest = span_of(copy);
    const size_t indent = rest.len - span_trim_left(rest).len + HANGING_INDENT;

    out->len = start;
    for (size_t room = WIDTH; rest.len > room && find_break(rest, room) > 0;
         room = WIDTH - indent) {
        const size_t at = find_break(rest, room);
        buffer_add_span(out, span_take(rest, at));
        buffer_add_text(out, in_directive ? " \\\n" : "\n");
        for (size_t i = 0; i < indent; i++)
            buffer_add_char(out, ' ');
        rest = span_drop(rest, at + 1);
    }
    buffer_add_span(out, rest);
    free(copy);
}
