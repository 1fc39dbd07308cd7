/* Reads the settings of a YAML file. libcyaml loads them, using a schema that is made from the
   option table. libcyaml gives no line numbers, so a first pass over libyaml's events records where
   each setting is, and checks that it is a scalar or a list. */
#ifndef INPUT_YAML_SETTINGS_H
#define INPUT_YAML_SETTINGS_H

#include "input/yaml/events.h"
#include "request/settings.h"

/* The settings that the file has, in the file's order. Starts as all zeros. */
struct yaml_settings {
    size_t count;
    struct yaml_setting {
        const struct option_spec *option;
        struct place place; /* of the value */
        bool is_list;
    } found[MAX_OPTIONS];
};

/* The current node is the value of `option`. Records it, and moves past it. Call this at most once
   for each option. */
void yaml_note_setting(struct events *events, const struct option_spec *option,
                       struct yaml_settings *noted);

/* Loads the recorded settings into `settings`, except those that the command line has set.
   `document` is the file without the value of `keys`. */
void yaml_load_settings(const struct yaml_settings *noted, struct span document, bool shielded,
                        struct settings *settings);

/* Reports settings that cannot go together. */
void yaml_check_conflict(const struct yaml_settings *noted, const struct settings *settings);

/* Reports that `name` is not a setting, and suggests a setting with a similar name if there is
   one. */
void yaml_report_unknown_setting(struct span name, struct place place);

#endif
