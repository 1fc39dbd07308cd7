/* Looks at the text between keys for something that YAML takes as syntax, but that the user may
   have meant as a key, such as #include. */
#ifndef INPUT_YAML_GAPS_H
#define INPUT_YAML_GAPS_H

#include "input/yaml/events.h"

/* Describes the list or mapping that holds the keys. */
struct yaml_context {
    bool is_mapping;
    bool in_flow; /* written in [] or {} */
};

/* Checks the gap before the current event. */
void yaml_check_gap(const struct events *events, struct yaml_context context);

#endif
