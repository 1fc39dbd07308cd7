/* The settings of a YAML file. libcyaml loads them, by a schema made from the option table. It
   knows no positions, so a walk over the events first notes where each is, and checks its form. */
#ifndef INPUT_YAML_SETTINGS_H
#define INPUT_YAML_SETTINGS_H

#include "input/yaml/events.h"
#include "request/settings.h"

/* The settings that a file has, in its order. Starts as all zeros. */
struct yaml_settings {
    size_t count;
    struct yaml_setting {
        const struct option_spec *option;
        struct place place; /* of the value */
        bool is_list;
    } found[MAX_OPTIONS];
};

/* Moves past the node that is the value of `option`, which the file has not had before. */
void yaml_note_setting(struct events *events, const struct option_spec *option,
                       struct yaml_settings *noted);

/* Applies what has been noted, unless the command line has set it. `document` is the file without
   the value of `keys`. */
void yaml_load_settings(const struct yaml_settings *noted, struct span document, bool shielded,
                        struct settings *settings);

/* Reports settings that cannot go together. */
void yaml_check_conflict(const struct yaml_settings *noted, const struct settings *settings);

/* Reports that `name` is no setting, with the nearest name that is, if any is near. */
void yaml_report_unknown_setting(struct span name, struct place place);

#endif
