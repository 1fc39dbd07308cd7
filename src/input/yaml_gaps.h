/* Looks for what YAML has taken for syntax between keys, and a person may have meant as one. */
#ifndef INPUT_YAML_GAPS_H
#define INPUT_YAML_GAPS_H

#include "input/yaml_events.h"

/* Checks the gap before the current event. `in_flow` is whether it lies in [] or {}. */
void yaml_check_gap(const struct events *events, bool in_flow);

#endif
