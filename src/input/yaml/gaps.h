/* Looks for what YAML has taken for syntax between keys, and a person may have meant as one. */
#ifndef INPUT_YAML_GAPS_H
#define INPUT_YAML_GAPS_H

#include "input/yaml/events.h"

/* The collection that holds the keys. */
struct yaml_context {
    bool is_mapping;
    bool in_flow; /* written in [] or {} */
};

/* Checks the gap before the current event. */
void yaml_check_gap(const struct events *events, struct yaml_context context);

#endif
