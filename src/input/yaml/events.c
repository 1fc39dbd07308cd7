#include "input/yaml/events.h"

#include "input/yaml/shield.h"
#include "support/memory.h"

enum { MAX_DEPTH = 32, MAX_IMPLICIT_KEY = 1024 };

static struct place place_of_mark(yaml_mark_t mark)
{
    return (struct place){(uint32_t)mark.line + 1, (uint32_t)mark.column + 1};
}

static struct span line_at(struct span text, size_t index)
{
    for (; index > 0; index--)
        span_next_line(&text);
    return span_next_line(&text);
}

static bool has_long_key(struct span line)
{
    const size_t colon = span_find_text(line, ": ");
    return (colon < line.len || span_ends(line, ":")) &&
           span_trim(span_take(line, colon)).len > MAX_IMPLICIT_KEY;
}

static void report_syntax_error(const struct events *events)
{
    const yaml_parser_t *const parser = &events->parser;
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        memory_exhausted();

    /* libyaml notices an unclosed quote or bracket only much later. The user needs the line where
       it was opened. */
    const bool ran_on =
        parser->context && (parser->error == YAML_SCANNER_ERROR ||
                            line_at(events->text, parser->problem_mark.line).len == 0);
    const yaml_mark_t mark =
        ran_on && !strstr(parser->problem, "tab") ? parser->context_mark : parser->problem_mark;
    const struct place place = place_of_mark(mark);
    diag_fatal(place, "not valid YAML: %s%s%s", parser->problem, parser->context ? " " : "",
               parser->context ? parser->context : "");
    const struct span line = line_at(events->text, mark.line);
    if (has_long_key(line))
        diag_note(place,
                  "YAML limits a key before ':' to 1,024 characters; write a list of entries, "
                  "as in '- {key: ..., value: ...}'");
    else if (span_contains(line, "\t"))
        diag_note(place, "this line has a tab; YAML is indented with spaces");
    else
        diag_note(place, "check the indentation, and quote a key or value that holds punctuation");
}

/* Converts a position from libyaml to a byte offset. libyaml counts characters, so this has to step
   through the text. */
static size_t offset_of_mark(struct events *events, yaml_mark_t mark)
{
    yaml_mark_t *const cursor = &events->cursor;
    const struct span text = events->text;
    while (
        cursor->index < text.len &&
        (cursor->line < mark.line || (cursor->line == mark.line && cursor->column < mark.column))) {
        const bool is_newline = text.data[cursor->index++] == '\n';
        cursor->line += is_newline;
        cursor->column = is_newline ? 0 : cursor->column + 1;
        while (cursor->index < text.len && (text.data[cursor->index] & 0xc0) == 0x80)
            cursor->index++;
    }
    return cursor->index;
}

void events_next(struct events *events)
{
    const struct span rest =
        span_drop(events->text, offset_of_mark(events, events->current.end_mark));
    events->gap_place = place_of_mark(events->cursor);
    events->gap = span_take(rest, 0);
    yaml_event_delete(&events->current);
    if (diag_stopped())
        return;
    if (!yaml_parser_parse(&events->parser, &events->current)) {
        report_syntax_error(events);
        return;
    }
    events->gap.len =
        offset_of_mark(events, events->current.start_mark) - (events->text.len - rest.len);
    const yaml_event_type_t type = events->current.type;
    if (type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT) {
        events->depth--;
    } else if ((type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT) &&
               ++events->depth > MAX_DEPTH) {
        diag_fatal(events_place(events), "nesting is too deep: the limit is %d levels", MAX_DEPTH);
        yaml_event_delete(&events->current);
    }
}

void events_open(struct events *events, struct span text, bool shielded)
{
    *events = (struct events){.text = text, .shielded = shielded};
    if (!yaml_parser_initialize(&events->parser))
        memory_exhausted();
    yaml_parser_set_encoding(&events->parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&events->parser, (const unsigned char *)text.data, text.len);
    events_next(events);
    events_next(events);
    if (events->current.type == YAML_DOCUMENT_START_EVENT)
        events_next(events);
}

void events_expect_end(struct events *events)
{
    if (events->current.type == YAML_DOCUMENT_END_EVENT)
        events_next(events);
    if (events->current.type == YAML_DOCUMENT_START_EVENT)
        diag_error(events_place(events), "a second YAML document; a file holds one table");
}

void events_close(struct events *events)
{
    yaml_event_delete(&events->current);
    yaml_parser_delete(&events->parser);
    buffer_free(&events->unshielded);
}

static bool at_collection(const struct events *events)
{
    return events->current.type == YAML_SEQUENCE_START_EVENT ||
           events->current.type == YAML_MAPPING_START_EVENT;
}

bool events_at_node(const struct events *events)
{
    return events->current.type == YAML_SCALAR_EVENT || events->current.type == YAML_ALIAS_EVENT ||
           at_collection(events);
}

static void go_to_last_event(struct events *events)
{
    const unsigned outside = events->depth - at_collection(events);
    while (events->depth > outside && events->current.type != YAML_NO_EVENT)
        events_next(events);
}

void events_skip_node(struct events *events)
{
    go_to_last_event(events);
    events_next(events);
}

/* If the node starts with an alias, an anchor or a tag, returns a description of that. Otherwise
   returns NULL. */
static const char *markup_of(const yaml_event_t *event)
{
    const yaml_char_t *anchor = NULL;
    const yaml_char_t *tag = NULL;
    if (event->type == YAML_ALIAS_EVENT)
        return "'*' starts an alias";
    if (event->type == YAML_SCALAR_EVENT) {
        anchor = event->data.scalar.anchor;
        tag = event->data.scalar.tag;
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        anchor = event->data.sequence_start.anchor;
        tag = event->data.sequence_start.tag;
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        anchor = event->data.mapping_start.anchor;
        tag = event->data.mapping_start.tag;
    }
    return anchor ? "'&' starts an anchor" : tag ? "'!' starts a tag" : NULL;
}

bool events_at_nothing(const struct events *events)
{
    const yaml_event_t *const event = &events->current;
    return event->type == YAML_SCALAR_EVENT && event->data.scalar.length == 0 &&
           event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE && !markup_of(event);
}

struct place events_place(const struct events *events)
{
    return place_of_mark(events->current.start_mark);
}

bool events_check_unmarked(const struct events *events, const char *what)
{
    const char *const markup = markup_of(&events->current);
    if (markup)
        diag_error(events_place(events), "in YAML %s, which is not supported; quote the %s", markup,
                   what);
    return !markup;
}

bool events_check_scalar(const struct events *events, const char *what)
{
    if (!events_check_unmarked(events, what))
        return false;
    if (at_collection(events))
        diag_error(events_place(events),
                   "found a nested %s where a %s belongs; if it is text, quote it",
                   events->current.type == YAML_MAPPING_START_EVENT ? "mapping" : "list", what);
    return events->current.type == YAML_SCALAR_EVENT;
}

static struct span as_written(struct events *events, struct span text)
{
    if (!events->shielded)
        return text;
    yaml_unshield(text, &events->unshielded);
    return buffer_span(&events->unshielded);
}

struct span events_scalar(struct events *events)
{
    const yaml_event_t *const event = &events->current;
    return as_written(
        events, (struct span){(const char *)event->data.scalar.value, event->data.scalar.length});
}

struct span events_take_node(struct events *events)
{
    const size_t start = offset_of_mark(events, events->current.start_mark);
    go_to_last_event(events);
    const size_t end = offset_of_mark(events, events->current.end_mark);
    events_next(events);
    return span_drop(span_take(events->text, end), start);
}

struct span events_take_source(struct events *events)
{
    return as_written(events, events_take_node(events));
}
