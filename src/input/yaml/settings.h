/* The settings of a YAML file. libcyaml holds their schema. */
#ifndef INPUT_YAML_SETTINGS_H
#define INPUT_YAML_SETTINGS_H

#include "input/yaml/events.h"
#include "request/settings.h"

/* Moves past the node that is the value of `setting`, and applies it unless the command line
   has set it. */
void yaml_read_setting(struct events *events, enum setting setting, struct settings *settings);

/* Reports that `name` is no setting, with the nearest name that is. */
void yaml_report_unknown_setting(struct span name, struct place place);

#endif
