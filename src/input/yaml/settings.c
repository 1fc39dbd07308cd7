#include "input/yaml/settings.h"

#include <stdbool.h>

#include <cyaml/cyaml.h>

#include "input/yaml/shield.h"
#include "request/conflicts.h"
#include "support/memory.h"

enum { MAX_COMPARED_LEN = 32 };

/* Every value is loaded as text. libcyaml's own parsing would read 12abc as 12, and a misspelt
   "false" as true. */
struct loaded {
    struct loaded_setting {
        char *text;
        char **list;
        unsigned list_count;
    } settings[MAX_OPTIONS];
};

static void check_text(struct events *events, const struct option_spec *option)
{
    if (events_at_nothing(events)) {
        diag_error(events_place(events), "invalid %s: it needs a value", option->name);
    } else if (events_check_scalar(events, "value")) {
        /* libcyaml would cut the text short at a NUL. */
        const struct span text = events_scalar(events);
        if (span_find(text, '\0') < text.len)
            diag_error(events_place(events), "invalid %s %s: it holds the control character NUL",
                       option->name, diag_quote(text).text);
    }
    events_skip_node(events);
}

void yaml_note_setting(struct events *events, const struct option_spec *option,
                       struct yaml_settings *noted)
{
    /* A single value may stand for a list of one. */
    const bool is_list =
        option->kind == OPTION_LIST && events->current.type == YAML_SEQUENCE_START_EVENT;
    noted->found[noted->count++] = (struct yaml_setting){option, events_place(events), is_list};
    if (!is_list) {
        check_text(events, option);
        return;
    }
    events_check_unmarked(events, "value");
    for (events_next(events); events_at_node(events);)
        check_text(events, option);
    events_next(events);
}

static cyaml_schema_field_t field_for(const struct yaml_setting *setting, size_t index)
{
    static const cyaml_schema_value_t item = {
        CYAML_VALUE_STRING(CYAML_FLAG_POINTER, char, 0, CYAML_UNLIMITED)};
    const char *const name = setting->option->name;
    cyaml_schema_field_t field = CYAML_FIELD_STRING_PTR(
        name, CYAML_FLAG_DEFAULT, struct loaded_setting, text, 0, CYAML_UNLIMITED);
    if (setting->is_list)
        field = (cyaml_schema_field_t)CYAML_FIELD_SEQUENCE(
            name, CYAML_FLAG_POINTER, struct loaded_setting, list, &item, 0, CYAML_UNLIMITED);
    field.data_offset += (uint32_t)(index * sizeof(struct loaded_setting));
    field.count_offset += (uint32_t)(index * sizeof(struct loaded_setting));
    return field;
}

static void apply(const struct yaml_setting *setting, struct span text, bool shielded,
                  struct settings *settings)
{
    const struct option_spec *const option = setting->option;
    const bool is_free_text = option->kind == OPTION_TEXT && !option->accept;
    struct buffer value = {0};
    text = is_free_text ? text : span_trim(text);
    if (shielded)
        yaml_unshield(text, &value);
    else
        buffer_add_span(&value, text);

    /* A setting that the command line overrides must still be valid, so it is stored in a dummy. */
    struct settings overridden = {0};
    const char *const expected =
        settings_set(settings->on_command_line & option_bit(option) ? &overridden : settings,
                     option->name, buffer_text(&value));
    if (expected)
        diag_error(setting->place, "invalid %s %s: expected %s", option->name,
                   diag_quote(buffer_span(&value)).text, expected);
    settings_free(&overridden);
    buffer_free(&value);
}

void yaml_load_settings(const struct yaml_settings *noted, struct span document, bool shielded,
                        struct settings *settings)
{
    static const cyaml_config_t config = {
        .mem_fn = cyaml_mem, .log_level = CYAML_LOG_ERROR, .flags = CYAML_CFG_NO_ALIAS};
    cyaml_schema_field_t fields[MAX_OPTIONS + 2] = {
        CYAML_FIELD_IGNORE("keys", CYAML_FLAG_OPTIONAL)};
    for (size_t i = 0; i < noted->count; i++)
        fields[i + 1] = field_for(&noted->found[i], i);
    const cyaml_schema_value_t schema = {
        CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, struct loaded, fields)};

    cyaml_data_t *data = NULL;
    const cyaml_err_t error = cyaml_load_data((const uint8_t *)document.data, document.len, &config,
                                              &schema, &data, NULL);
    if (error == CYAML_ERR_OOM)
        memory_exhausted();
    if (error != CYAML_OK || !data) {
        diag_error(noted->found[0].place, "cannot load the settings; write each as 'name: value'");
        return;
    }
    const struct loaded_setting *const loaded = ((const struct loaded *)data)->settings;
    for (size_t i = 0; i < noted->count; i++) {
        if (loaded[i].text)
            apply(&noted->found[i], span_of(loaded[i].text), shielded, settings);
        for (unsigned item = 0; item < loaded[i].list_count; item++)
            apply(&noted->found[i], span_of(loaded[i].list[item]), shielded, settings);
    }
    cyaml_free(&config, &schema, data, 0);
}

void yaml_check_conflict(const struct yaml_settings *noted, const struct settings *settings)
{
    const struct conflict conflict = conflicts_find(settings);
    if (!conflict.reason)
        return;
    struct place place = {1, 1};
    for (size_t blamed = COUNT_OF(conflict.options); blamed-- > 0;)
        for (size_t i = 0; i < noted->count; i++)
            if (strcmp(noted->found[i].option->name, conflict.options[blamed]) == 0)
                place = noted->found[i].place;
    diag_error(place, "%s", conflict.reason);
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
    if (option_named(name)) {
        diag_error(place, "%s cannot be set in the file; give --%.*s on the command line",
                   diag_quote(name).text, (int)name.len, name.data);
        return;
    }
    const char *nearest = "keys";
    for (const struct option_spec *option = option_table; option < option_table + option_count;
         option++)
        if (option->role == SHAPES_TABLE &&
            edit_distance(name, span_of(option->name)) < edit_distance(name, span_of(nearest)))
            nearest = option->name;
    if (2 * edit_distance(name, span_of(nearest)) <= strlen(nearest))
        diag_error(place, "unknown setting %s; did you mean '%s'?", diag_quote(name).text, nearest);
    else
        diag_error(place, "unknown setting %s; if it is a key, indent it under 'keys:'",
                   diag_quote(name).text);
}
