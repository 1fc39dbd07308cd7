/* libyaml cannot look ahead, which the walker of records needs to do. So the whole document is
   first copied into a buffer, as a series of nodes. Each node is followed by its text. */
#include "input/records/walker.h"
#include "input/yaml/events.h"
#include "input/yaml/file.h"
#include "input/yaml/shield.h"

struct node {
    enum tree_kind kind; /* TREE_ABSENT ends an array or an object */
    uint32_t len;
    struct place place;
};

static struct tree_value take_node(struct tree_parser *parser)
{
    struct span *const rest = &parser->cursor.rest;
    struct node node;
    memcpy(&node, rest->data, sizeof node);
    struct tree_value value = {node.kind, span_take(*rest, sizeof node), node.place};
    if (tree_is_collection(value))
        parser->in_object[parser->depth++] = node.kind == TREE_OBJECT;
    else
        value.text = span_take(span_drop(*rest, sizeof node), node.len);
    *rest = span_drop(*rest, sizeof node + node.len);
    return value;
}

static bool take_item(struct tree_parser *parser, struct tree_item *item)
{
    const bool in_object = parser->in_object[parser->depth - 1];
    item->value = take_node(parser);
    if (item->value.kind == TREE_ABSENT) {
        parser->depth--;
        return false;
    }
    if (in_object) {
        /* A name is always its text, even if that is "null". */
        item->name = (struct tree_value){TREE_STRING, item->value.text, item->value.place};
        item->value = take_node(parser);
    }
    return true;
}

static bool copy_text(struct tree_value value, struct buffer *out)
{
    out->len = 0;
    buffer_add_span(out, value.text);
    return true;
}

static enum tree_kind kind_of_event(struct events *events)
{
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL", NULL};
    const yaml_event_t *const event = &events->current;
    if (event->type == YAML_SEQUENCE_START_EVENT)
        return TREE_ARRAY;
    if (event->type == YAML_MAPPING_START_EVENT)
        return TREE_OBJECT;
    if (event->type != YAML_SCALAR_EVENT)
        return TREE_ABSENT;
    const bool is_plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    return is_plain && names_find(nulls, events_scalar(events)) >= 0 ? TREE_NULL : TREE_STRING;
}

static void copy_event(struct events *events, struct buffer *nodes)
{
    const bool is_scalar = events->current.type == YAML_SCALAR_EVENT;
    const enum tree_kind kind = kind_of_event(events);
    const struct span text = is_scalar ? events_scalar(events) : span_of("");
    const struct node node = {kind, (uint32_t)text.len, events_place(events)};
    buffer_append(nodes, &node, sizeof node);
    buffer_add_span(nodes, text);
    events_next(events);
}

/* Copies one value, with all that it holds. */
static void copy_document(struct events *events, struct buffer *nodes)
{
    enum { IN_ARRAY, BEFORE_MEMBER_NAME, BEFORE_VALUE } open[TREE_MAX_DEPTH] = {IN_ARRAY};
    size_t depth = 0;
    do {
        const enum tree_kind kind = kind_of_event(events);
        if (!events_at_node(events)) {
            depth -= depth > 0;
        } else if (open[depth] == BEFORE_MEMBER_NAME) {
            events_check_scalar(events, "name");
            open[depth] = BEFORE_VALUE;
        } else {
            events_check_unmarked(events, "text");
            open[depth] = open[depth] == BEFORE_VALUE ? BEFORE_MEMBER_NAME : IN_ARRAY;
        }
        if (kind == TREE_ARRAY || kind == TREE_OBJECT)
            open[++depth] = kind == TREE_OBJECT ? BEFORE_MEMBER_NAME : IN_ARRAY;
        copy_event(events, nodes);
    } while (depth > 0 && !diag_stopped());
}

void yaml_records_read(struct buffer *text, const struct settings *settings,
                       struct entries *entries)
{
    static const struct tree_syntax yaml = {"YAML", take_node, take_item, copy_text};
    const bool shielded = yaml_shield(text);
    struct buffer nodes = {0};
    struct events events;
    events_open(&events, buffer_span(text), shielded);
    copy_document(&events, &nodes);
    events_expect_end(&events);
    events_close(&events);
    if (!diag_has_errors()) {
        struct tree_parser parser = {&yaml, .cursor.rest = buffer_span(&nodes)};
        const struct tree_value root = take_node(&parser);
        records_walk(&parser, root, settings, entries);
    }
    buffer_free(&nodes);
}
