#include "input/yaml/settings.h"

#include <stdbool.h>

#include <cyaml/cyaml.h>

#include "support/memory.h"

enum { MAX_INCLUDES = 1000, MAX_COMPARED_LEN = 32 };

/* libcyaml gives no positions, so it loads one setting at a time from a document of its own. */
struct loaded {
    int flag;
    char *text;
    char **list;
    unsigned list_count;
};

/* libcyaml's own booleans take any misspelling for true. */
static const cyaml_strval_t booleans[] = {{"true", 1}, {"false", 0}, {"yes", 1},
                                          {"no", 0},   {"on", 1},    {"off", 0}};

static const cyaml_schema_value_t string_schema = {
    CYAML_VALUE_STRING(CYAML_FLAG_POINTER, char, 0, CYAML_UNLIMITED)};

#define TEXT_FIELD(name)                                                                           \
    CYAML_FIELD_STRING_PTR(name, CYAML_FLAG_OPTIONAL, struct loaded, text, 1, CYAML_UNLIMITED)
#define FLAG_FIELD(name)                                                                           \
    CYAML_FIELD_ENUM(name, CYAML_FLAG_OPTIONAL | CYAML_FLAG_STRICT, struct loaded, flag, booleans, \
                     COUNT_OF(booleans))

static const cyaml_config_t config = {.mem_fn = cyaml_mem,
                                      .log_level = CYAML_LOG_ERROR,
                                      .flags = CYAML_CFG_NO_ALIAS | CYAML_CFG_CASE_INSENSITIVE};

static cyaml_schema_field_t field_for(enum setting setting)
{
    const char *const name = setting_names[setting];
    if (setting_is_flag(setting))
        return (cyaml_schema_field_t)FLAG_FIELD(name);
    if (setting != SETTING_INCLUDE)
        return (cyaml_schema_field_t)TEXT_FIELD(name);
    return (cyaml_schema_field_t)CYAML_FIELD_SEQUENCE(name, CYAML_FLAG_POINTER, struct loaded, list,
                                                      &string_schema, 0, MAX_INCLUDES);
}

/* Moves past a scalar, and adds it to `document` in double quotes. */
static bool copy_scalar(struct events *events, enum setting setting, struct buffer *document)
{
    bool copied = events_check_scalar(events, "value");
    const struct span text = copied ? span_trim(events_scalar(events)) : span_of("");
    buffer_add_char(document, '"');
    for (size_t i = 0; copied && i < text.len; i++) {
        if (is_control(text.data[i])) {
            diag_error(events_place(events), "invalid %s %s: it holds a control character",
                       setting_names[setting], diag_quote(text).text);
            copied = false;
        }
        if (text.data[i] == '"' || text.data[i] == '\\')
            buffer_add_char(document, '\\');
        buffer_add_char(document, text.data[i]);
    }
    buffer_add_char(document, '"');
    events_skip_node(events);
    return copied;
}

/* One item may stand for a list of one. */
static bool copy_list(struct events *events, enum setting setting, struct buffer *document)
{
    bool copied = true;
    buffer_add_char(document, '[');
    if (events->current.type != YAML_SEQUENCE_START_EVENT) {
        copied = copy_scalar(events, setting, document);
    } else {
        copied = events_check_unmarked(events, "value");
        for (events_next(events); events_at_node(events); buffer_add_char(document, ','))
            copied &= copy_scalar(events, setting, document);
        events_next(events);
    }
    buffer_add_char(document, ']');
    return copied;
}

static void apply(struct settings *settings, enum setting setting, const char *text,
                  struct place place)
{
    /* An overridden setting must still be valid. */
    struct settings overridden = {0};
    const char *const expected =
        settings_set(settings->on_command_line[setting] ? &overridden : settings, setting, text);
    if (expected)
        diag_error(place, "invalid %s %s: expected %s", setting_names[setting],
                   diag_quote(span_of(text)).text, expected);
    settings_free(&overridden);
}

static void load(struct span document, enum setting setting, struct settings *settings,
                 struct place place)
{
    const cyaml_schema_field_t fields[] = {field_for(setting), CYAML_FIELD_END};
    const cyaml_schema_value_t schema = {
        CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, struct loaded, fields)};
    cyaml_data_t *data = NULL;
    const cyaml_err_t error = cyaml_load_data((const uint8_t *)document.data, document.len, &config,
                                              &schema, &data, NULL);
    const struct loaded *const loaded = data;

    if (error == CYAML_ERR_OOM)
        memory_exhausted();
    if (error != CYAML_OK || !loaded) {
        const struct span value = span_drop(document, span_find(document, ' ') + 1);
        diag_error(place, "invalid %s %s: %s", setting_names[setting],
                   diag_quote(span_take(span_drop(value, 1), value.len - 2)).text,
                   setting_is_flag(setting)               ? "expected true or false"
                   : error == CYAML_ERR_STRING_LENGTH_MIN ? "it needs a value"
                                                          : cyaml_strerror(error));
        return;
    }
    if (setting_is_flag(setting))
        apply(settings, setting, loaded->flag ? "true" : "false", place);
    else if (loaded->text)
        apply(settings, setting, loaded->text, place);
    for (unsigned i = 0; i < loaded->list_count; i++)
        apply(settings, setting, loaded->list[i], place);
    cyaml_free(&config, &schema, data, 0);
}

void yaml_read_setting(struct events *events, enum setting setting, struct settings *settings)
{
    const struct place place = events_place(events);
    struct buffer document = {0};
    buffer_add_text(&document, setting_names[setting]);
    buffer_add_text(&document, ": ");
    if ((setting == SETTING_INCLUDE ? copy_list : copy_scalar)(events, setting, &document))
        load(buffer_span(&document), setting, settings, place);
    buffer_free(&document);
}

static size_t smaller(size_t left, size_t right)
{
    return left < right ? left : right;
}

static size_t edit_distance(struct span typed, struct span name)
{
    size_t row[MAX_COMPARED_LEN + 1];
    typed = span_take(typed, MAX_COMPARED_LEN);
    for (size_t i = 0; i <= typed.len; i++)
        row[i] = i;
    for (size_t j = 0; j < name.len; j++) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i <= typed.len; i++) {
            const size_t replaced =
                diagonal + (to_upper(typed.data[i - 1]) != to_upper(name.data[j]));
            diagonal = row[i];
            row[i] = smaller(replaced, 1 + smaller(row[i], row[i - 1]));
        }
    }
    return row[typed.len];
}

void yaml_report_unknown_setting(struct span name, struct place place)
{
    static const char *const command_line_only[] = {"output", "header", "format", "encoding",
                                                    "check",  "stats",  NULL};
    if (names_find(command_line_only, name) >= 0) {
        diag_error(place, "%s cannot be set in the file; give --%.*s on the command line",
                   diag_quote(name).text, (int)name.len, name.data);
        return;
    }
    const char *nearest = "keys";
    for (size_t i = 0; i < SETTING_COUNT; i++)
        if (edit_distance(name, span_of(setting_names[i])) < edit_distance(name, span_of(nearest)))
            nearest = setting_names[i];
    diag_error(place, "unknown setting %s; did you mean '%s'?", diag_quote(name).text, nearest);
    if (2 * edit_distance(name, span_of(nearest)) > strlen(nearest))
        diag_note(place, "if this is a key, indent it under 'keys:'");
}
