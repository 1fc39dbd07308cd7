#include "input/yaml/keys.h"

#include "input/yaml/gaps.h"

struct keys_reader {
    struct events *events;
    const struct settings *settings;
    struct entries *entries;
    bool reported_untyped_value;
    /* In an entry, the value may come before the key. It is then kept here until the key has been
       added. */
    bool is_before_key;
    struct buffer early_value;
    struct place early_place;
};

/* Refuses a key that YAML would read differently from what the user probably meant. */
static bool check_key(struct events *events)
{
    const yaml_event_t *const event = &events->current;
    const struct place place = events_place(events);
    if (events_at_nothing(events)) {
        diag_error(place, "missing key; quote a key that starts with '#', and write \"\" for the "
                          "empty key");
        entries_advise_skip(place);
        return false;
    }
    if (!events_check_scalar(events, "key"))
        return false;

    const yaml_scalar_style_t style = event->data.scalar.style;
    if (style == YAML_LITERAL_SCALAR_STYLE || style == YAML_FOLDED_SCALAR_STYLE) {
        diag_error(place, "in YAML '|' and '>' start a block of text; quote the key");
        return false;
    }
    const struct span text = events_scalar(events);
    if (event->end_mark.line > event->start_mark.line &&
        (style == YAML_PLAIN_SCALAR_STYLE || span_contains(text, " - "))) {
        diag_error(place,
                   "key %s runs on to the next line; check the indentation, or quote the key",
                   diag_quote(text).text);
        return false;
    }
    return true;
}

static void read_key(struct keys_reader *reader)
{
    struct events *const events = reader->events;
    if ((reader->settings->skip_empty && events_at_nothing(events)) || check_key(events))
        entries_add_key(reader->entries, reader->settings, events_scalar(events),
                        events_place(events));
    events_skip_node(events);
}

static void add_value(struct keys_reader *reader, struct span text, struct place place)
{
    if (reader->is_before_key) {
        buffer_add_span(&reader->early_value, text);
        reader->early_place = place;
    } else {
        entries_add_value(reader->entries, reader->settings, text, place);
    }
}

static void note_no_value(struct keys_reader *reader, struct place place)
{
    if (!reader->settings->value_type || (reader->entries->is_dropping && !reader->is_before_key))
        return;
    if (reader->settings->skip_empty) {
        add_value(reader, span_of(""), place);
    } else {
        diag_error(place, "missing value: with a value-type, every key needs one");
        entries_advise_skip(place);
    }
}

static void read_yaml_value(struct keys_reader *reader)
{
    struct events *const events = reader->events;
    const yaml_event_t *const event = &events->current;
    struct place place = events_place(events);

    if (events_at_nothing(events)) {
        note_no_value(reader, place);
    } else if (!reader->settings->value_type) {
        if (!reader->reported_untyped_value)
            diag_error(place, "the keys have values, but there is no value-type");
        reader->reported_untyped_value = true;
    } else if (event->type == YAML_MAPPING_START_EVENT &&
               event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE &&
               !settings_has_text_values(reader->settings)) {
        /* {1, "one"} is a struct to the user and a mapping to YAML. */
        if (events_check_unmarked(events, "value")) {
            add_value(reader, events_take_source(events), place);
            return;
        }
    } else if (events_check_scalar(events, "value")) {
        place.line += event->data.scalar.style == YAML_LITERAL_SCALAR_STYLE ||
                      event->data.scalar.style == YAML_FOLDED_SCALAR_STYLE;
        add_value(reader, events_scalar(events), place);
    }
    events_skip_node(events);
}

/* Reads an entry of the form {key: ..., value: ...}. The two fields may come in either order. */
static void read_yaml_entry(struct keys_reader *reader)
{
    struct events *const events = reader->events;
    const struct place place = events_place(events);
    bool has_key = false;
    bool has_value = false;
    bool has_other = !events_check_unmarked(events, "key");

    reader->early_value.len = 0;
    reader->early_place = WHOLE_FILE;
    for (events_next(events); events_at_node(events);) {
        const struct span field =
            events->current.type == YAML_SCALAR_EVENT ? events_scalar(events) : span_of("");
        const bool is_key = span_is(field, "key") && !has_key;
        const bool is_value = span_is(field, "value") && !has_value;
        if (!is_key && !is_value && !has_other) {
            diag_error(events_place(events),
                       "unexpected field %s: an entry has one 'key' and one 'value'; if the whole "
                       "item is a key, quote it",
                       diag_quote(field).text);
            diag_note(events_place(events), "if this file is data, choose its keys with --columns");
            has_other = true;
        }
        events_skip_node(events);
        reader->is_before_key = !has_key;
        if (is_key)
            read_key(reader);
        else if (is_value)
            read_yaml_value(reader);
        else
            events_skip_node(events);
        has_key |= is_key;
        has_value |= is_value;
    }
    reader->is_before_key = false;
    if (!has_other && !has_key && !entries_skip_empty(reader->entries, reader->settings)) {
        diag_error(place, "this entry has no 'key'; if it is one, quote it");
        entries_advise_skip(place);
    } else if (has_key && reader->early_place.line > 0) {
        add_value(reader, buffer_span(&reader->early_value), reader->early_place);
    } else if (!has_other && has_key && !has_value) {
        note_no_value(reader, place);
    }
    events_next(events);
}

void yaml_read_keys(struct events *events, const struct settings *settings, struct entries *entries)
{
    struct keys_reader reader = {.events = events, .settings = settings, .entries = entries};
    const bool is_mapping = events->current.type == YAML_MAPPING_START_EVENT;

    if (!is_mapping && events->current.type != YAML_SEQUENCE_START_EVENT) {
        if (events_at_node(events) && !events_at_nothing(events))
            diag_error(events_place(events), "'keys' must be a list or a mapping");
        events_skip_node(events);
        return;
    }
    const bool in_flow =
        is_mapping ? events->current.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE
                   : events->current.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    const struct yaml_context context = {is_mapping, in_flow};
    events_check_unmarked(events, "key");
    yaml_check_gap(events, (struct yaml_context){is_mapping, false});
    for (events_next(events); events_at_node(events);) {
        const struct place place = events_place(events);
        yaml_check_gap(events, context);
        if (is_mapping) {
            read_key(&reader);
            read_yaml_value(&reader);
        } else if (events->current.type == YAML_MAPPING_START_EVENT) {
            read_yaml_entry(&reader);
        } else {
            read_key(&reader);
            note_no_value(&reader, place);
        }
    }
    yaml_check_gap(events, context);
    events_next(events);
    buffer_free(&reader.early_value);
}
