/* Reads the keys of a YAML file. They are a list, a mapping from keys to values, or a list of {key,
   value} entries. */
#ifndef INPUT_YAML_KEYS_H
#define INPUT_YAML_KEYS_H

#include "input/yaml/events.h"
#include "request/entries.h"

/* Reads the current node, which holds the keys, and moves past it. */
void yaml_read_keys(struct events *events, const struct settings *settings,
                    struct entries *entries);

#endif
