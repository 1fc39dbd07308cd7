#include "input/yaml/gaps.h"

static bool looks_like_entry(struct span comment, bool is_indented_line,
                             struct yaml_context context)
{
    const struct span word = span_take(comment, span_find_any(comment, " \t"));
    if (word.len < 2)
        return false;
    /* A comment that is not indented is more likely a setting that has been commented out. */
    if (context.is_mapping)
        return (context.in_flow || is_indented_line) && span_contains(comment, ": ");
    return context.in_flow && (span_contains(word, ",") || span_is(comment, "##") ||
                               (word.len == comment.len && is_letter(word.data[1])));
}

void yaml_check_gap(const struct events *events, struct yaml_context context)
{
    struct place start = events->gap_place;
    for (struct span rest = events->gap; rest.len > 0; start = (struct place){start.line + 1, 1}) {
        const struct span line = span_next_line(&rest);
        const size_t at = span_find(line, '#');
        const struct span comment = span_trim(span_drop(line, at));
        const struct place place = {start.line, start.column + (uint32_t)at};
        const bool is_indented_line =
            start.column == 1 && at > 0 && span_trim(span_take(line, at)).len == 0;
        if (looks_like_entry(comment, is_indented_line, context)) {
            diag_warning(place, "in YAML %s is a comment", diag_quote(comment).text);
            diag_note(place, "if it is a key, quote it; if not, put a blank after the '#'");
        }
    }
    if (span_ends(events->gap, "?") && events_at_node(events) && !events_at_nothing(events))
        diag_error(events_place(events),
                   "in YAML '?' marks a key, and is not part of it; quote the key");
}
