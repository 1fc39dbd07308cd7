#include "input/yaml/file.h"

#include "input/yaml/keys.h"
#include "input/yaml/settings.h"
#include "input/yaml/shield.h"

enum { MAX_UNKNOWN_NAMES = 20 };

/* What the first pass over a mapping of settings and keys has found. */
struct outline {
    struct place seen[MAX_OPTIONS]; /* where each setting's name is */
    struct place keys_seen;
    struct span keys; /* the text of the keys */
    struct yaml_settings settings;
    /* Names that are not settings. The right message depends on whether the file has 'keys', which
       may come last, so they are reported at the end. */
    size_t unknown_count;
    struct unknown_name {
        struct buffer text;
        struct place place;
    } unknown[MAX_UNKNOWN_NAMES];
};

static void note_unknown(struct outline *outline, struct span name, struct place place)
{
    if (outline->unknown_count == MAX_UNKNOWN_NAMES)
        return;
    struct unknown_name *const unknown = &outline->unknown[outline->unknown_count++];
    buffer_add_span(&unknown->text, name);
    unknown->place = place;
}

static void report_unknown(struct outline *outline)
{
    for (size_t i = 0; i < outline->unknown_count; i++) {
        struct unknown_name *const unknown = &outline->unknown[i];
        if (outline->keys_seen.line > 0)
            yaml_report_unknown_setting(buffer_span(&unknown->text), unknown->place);
        else if (i == 0)
            diag_error(unknown->place,
                       "keys go under 'keys:', which this file lacks; %s is not a setting",
                       diag_quote(buffer_span(&unknown->text)).text);
        buffer_free(&unknown->text);
    }
    if (outline->keys_seen.line == 0 && outline->unknown_count > 0)
        diag_note(outline->unknown[0].place,
                  "if this file is data, give --columns=1 for names such as this one, or choose "
                  "other keys with --columns and --records");
}

static void read_top_level_field(struct events *events, struct outline *outline)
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
            note_unknown(outline, name, place);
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
        read_top_level_field(events, outline);
    report_unknown(outline);
    events_next(events);
}

/* Gives the file to libcyaml without the keys, because there can be millions of them. The text
   after the keys keeps its indentation. */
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

/* Text pasted from a web page has no-break spaces where YAML needs blanks. */
static struct place find_no_break_space(struct span text)
{
    for (uint32_t number = 1; text.len > 0; number++) {
        const struct span line = span_next_line(&text);
        const size_t at = span_find_text(line, "\xc2\xa0");
        const struct span before = span_trim_left(span_take(line, at));
        if (at < line.len &&
            (before.len == 0 || span_is(before, "-") || span_find(before, ':') == before.len - 1))
            return (struct place){number, (uint32_t)at + 1};
    }
    return WHOLE_FILE;
}

static void refuse_scalar(struct place place, struct span text)
{
    const struct place space = find_no_break_space(text);
    if (space.line > 0) {
        diag_fatal(space, "a no-break space stands where YAML needs a blank");
        return;
    }
    diag_fatal(place, "expected a YAML list of keys, or settings and 'keys:'");
    diag_note(place, "for one key a line, use --format=list");
}

void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries)
{
    struct buffer text = {0};
    source_read_all(source, &text);
    const bool shielded = !diag_stopped() && yaml_shield(&text);

    struct events events;
    bool is_scalar = false;
    struct outline outline = {.keys = span_take(buffer_span(&text), 0)};
    events_open(&events, buffer_span(&text), shielded);
    if (events.current.type == YAML_MAPPING_START_EVENT) {
        read_outline(&events, &outline);
    } else if (events.current.type == YAML_SEQUENCE_START_EVENT || events_at_nothing(&events)) {
        yaml_read_keys(&events, settings, entries);
    } else if (events_at_node(&events)) {
        is_scalar = true;
        refuse_scalar(events_place(&events), buffer_span(&text));
    }
    events_expect_end(&events);
    events_close(&events);

    if (outline.settings.count > 0 && !diag_failed())
        load_settings(&outline, buffer_span(&text), shielded, settings);
    if (!diag_failed())
        yaml_check_conflict(&outline.settings, settings);

    /* The keys are read in a second pass, because a setting that affects them may come after
       them. */
    if (outline.keys_seen.line > 0 && !diag_failed()) {
        events_open(&events, buffer_span(&text), shielded);
        find_keys(&events);
        yaml_read_keys(&events, settings, entries);
        events_close(&events);
    }
    if (diag_failed() && !is_scalar && find_no_break_space(buffer_span(&text)).line > 0)
        diag_note(find_no_break_space(buffer_span(&text)),
                  "there is a no-break space here, which YAML does not treat as a blank");
    buffer_free(&text);
}
