#include "input/yaml_gaps.h"

static bool looks_like_key(struct span comment, struct place place, bool in_flow)
{
    const struct span word = span_take(comment, span_find_any(comment, " \t"));
    /* At the margin, this is more likely a setting that has been commented out. */
    if (span_ends(word, ":"))
        return in_flow || place.column > 1;
    return in_flow && (span_contains(word, ",") ||
                       (word.len == comment.len && word.len > 1 && is_letter(word.data[1])));
}

void yaml_check_gap(const struct events *events, bool in_flow)
{
    struct place start = events->gap_place;
    for (struct span rest = events->gap; rest.len > 0; start = (struct place){start.line + 1, 1}) {
        const struct span line = span_next_line(&rest);
        const size_t at = span_find(line, '#');
        const struct span comment = span_trim(span_drop(line, at));
        const struct place place = {start.line, start.column + (uint32_t)at};
        if (looks_like_key(comment, place, in_flow)) {
            diag_warning(place, "in YAML %s is a comment", diag_quote(comment).text);
            diag_note(place, "if it is a key, quote it; if not, put a blank after the '#'");
        }
    }
    if (span_ends(events->gap, "?") && events_at_node(events) && !events_at_nothing(events))
        diag_error(events_place(events), "in YAML '?' is no part of what follows; quote the key");
}
