#include "input/yaml/file.h"

#include "input/yaml/keys.h"
#include "input/yaml/settings.h"
#include "input/yaml/shield.h"

/* Stands beside the settings in a table of what has been seen. */
enum { KEYS = SETTING_COUNT, UNKNOWN = -1 };

static int field_named(struct span name)
{
    return span_is(name, "keys") ? KEYS : names_find(setting_names, name);
}

/* Moves past a field's name, and returns it, or UNKNOWN after an error. */
static int read_field_name(struct events *events, struct place *seen)
{
    const struct place place = events_place(events);
    int field = UNKNOWN;
    if (events_check_scalar(events, "setting")) {
        const struct span name = events_scalar(events);
        field = field_named(name);
        if (field == UNKNOWN) {
            yaml_report_unknown_setting(name, place);
        } else if (seen[field].line > 0) {
            diag_error(place, "%s is given twice", diag_quote(name).text);
            diag_note(seen[field], "first given here");
            field = UNKNOWN;
        } else {
            seen[field] = place;
        }
    }
    events_skip_node(events);
    return field;
}

/* Returns whether the keys are there, and whether enough is known to read them. */
static bool read_settings(struct events *events, struct settings *settings)
{
    struct place seen[KEYS + 1] = {{0, 0}};
    events_check_unmarked(events, "setting");
    for (events_next(events); events_at_node(events);) {
        const int field = read_field_name(events, seen);
        if (field == UNKNOWN || field == KEYS)
            events_skip_node(events);
        else
            yaml_read_setting(events, (enum setting)field, settings);
    }
    events_next(events);

    const char *const conflict = settings_conflict(settings);
    if (conflict)
        diag_error(
            seen[seen[SETTING_IGNORE_CASE].line > 0 ? SETTING_IGNORE_CASE : SETTING_KEY_TYPE], "%s",
            conflict);
    return seen[KEYS].line > 0 && !diag_failed();
}

static void find_keys(struct events *events)
{
    bool found = false;
    for (events_next(events); !found && events->current.type == YAML_SCALAR_EVENT;) {
        found = field_named(events_scalar(events)) == KEYS;
        events_next(events);
        if (!found)
            events_skip_node(events);
    }
}

static void expect_end(struct events *events)
{
    if (events->current.type == YAML_DOCUMENT_END_EVENT)
        events_next(events);
    if (events->current.type == YAML_DOCUMENT_START_EVENT)
        diag_error(events_place(events), "a second YAML document; a file holds one table");
}

void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries)
{
    struct buffer text = {0};
    source_read_all(source, &text);
    const bool shielded = !diag_stopped() && yaml_shield(&text);

    struct events events;
    bool keys_remain = false;
    events_open(&events, buffer_span(&text), shielded);
    if (events.current.type == YAML_MAPPING_START_EVENT) {
        keys_remain = read_settings(&events, settings);
    } else if (events.current.type == YAML_SEQUENCE_START_EVENT || events_at_nothing(&events)) {
        yaml_read_keys(&events, settings, entries);
    } else if (events_at_node(&events)) {
        diag_fatal(events_place(&events), "expected a YAML list of keys, or settings and 'keys:'");
        diag_note(events_place(&events), "for one key a line, use --format=list");
    }
    expect_end(&events);
    events_close(&events);

    /* Settings may follow the keys and yet say how to read them, so the keys get a second pass. */
    if (keys_remain) {
        events_open(&events, buffer_span(&text), shielded);
        find_keys(&events);
        yaml_read_keys(&events, settings, entries);
        events_close(&events);
    }
    buffer_free(&text);
}
