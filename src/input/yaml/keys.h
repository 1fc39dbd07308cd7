/* The keys of a YAML file: a list, a mapping, or a list of key and value entries. */
#ifndef INPUT_YAML_KEYS_H
#define INPUT_YAML_KEYS_H

#include "input/yaml/events.h"
#include "request/entries.h"

/* Moves past the node that holds the keys. */
void yaml_read_keys(struct events *events, const struct settings *settings,
                    struct entries *entries);

#endif
