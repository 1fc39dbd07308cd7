#include "input/yaml/file.h"

#include "input/yaml/keys.h"
#include "input/yaml/settings.h"
#include "input/yaml/shield.h"

/* What the first pass over a mapping of settings and keys has found. */
struct outline {
    struct place seen[MAX_OPTIONS]; /* the name of each option */
    struct place keys_seen;
    struct span keys; /* their text */
    struct yaml_settings settings;
};

static void read_field(struct events *events, struct outline *outline)
{
    const struct place place = events_place(events);
    const struct option_spec *option = NULL;
    struct place *seen = NULL;
    if (events_check_scalar(events, "setting")) {
        const struct span name = events_scalar(events);
        option = option_named(name);
        if (span_is(name, "keys"))
            seen = &outline->keys_seen;
        else if (option && option->role == SHAPES_TABLE)
            seen = &outline->seen[option - option_table];
        else
            yaml_report_unknown_setting(name, place);
        if (seen && seen->line > 0) {
            diag_error(place, "%s is given twice", diag_quote(name).text);
            diag_note(*seen, "first given here");
            seen = NULL;
        }
    }
    events_skip_node(events);

    if (!seen) {
        events_skip_node(events);
        return;
    }
    *seen = place;
    if (option)
        yaml_note_setting(events, option, &outline->settings);
    else
        outline->keys = events_take_node(events);
}

static void read_outline(struct events *events, struct outline *outline)
{
    events_check_unmarked(events, "setting");
    for (events_next(events); events_at_node(events);)
        read_field(events, outline);
    events_next(events);
}

/* libcyaml is spared the keys, which can be millions. What follows them keeps its indentation. */
static void load_settings(const struct outline *outline, struct span text, bool shielded,
                          struct settings *settings)
{
    const struct span keys = outline->keys;
    const size_t start = (size_t)(keys.data - text.data);
    size_t indent = 0;
    while (indent < keys.len && keys.data[keys.len - 1 - indent] != '\n')
        indent++;

    struct buffer document = {0};
    buffer_add_span(&document, span_take(text, start));
    buffer_add_text(&document, indent < keys.len ? "\n" : "");
    while (indent-- > 0)
        buffer_add_char(&document, ' ');
    buffer_add_span(&document, span_drop(text, start + keys.len));
    yaml_load_settings(&outline->settings, buffer_span(&document), shielded, settings);
    buffer_free(&document);
}

static void find_keys(struct events *events)
{
    bool found = false;
    for (events_next(events); !found && events->current.type == YAML_SCALAR_EVENT;) {
        found = span_is(events_scalar(events), "keys");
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
    struct outline outline = {.keys = span_take(buffer_span(&text), 0)};
    events_open(&events, buffer_span(&text), shielded);
    if (events.current.type == YAML_MAPPING_START_EVENT) {
        read_outline(&events, &outline);
    } else if (events.current.type == YAML_SEQUENCE_START_EVENT || events_at_nothing(&events)) {
        yaml_read_keys(&events, settings, entries);
    } else if (events_at_node(&events)) {
        diag_fatal(events_place(&events), "expected a YAML list of keys, or settings and 'keys:'");
        diag_note(events_place(&events), "for one key a line, use --format=list");
    }
    expect_end(&events);
    events_close(&events);

    if (outline.settings.count > 0 && !diag_failed())
        load_settings(&outline, buffer_span(&text), shielded, settings);
    if (!diag_failed())
        yaml_check_conflict(&outline.settings, settings);

    /* Settings may follow the keys and yet say how to read them, so the keys get a second pass. */
    if (outline.keys_seen.line > 0 && !diag_failed()) {
        events_open(&events, buffer_span(&text), shielded);
        find_keys(&events);
        yaml_read_keys(&events, settings, entries);
        events_close(&events);
    }
    buffer_free(&text);
}
