/* Reads YAML files. */
#ifndef INPUT_YAML_FILE_H
#define INPUT_YAML_FILE_H

#include "input/text/source.h"
#include "request/entries.h"

/* The file's settings are stored in `settings`, except those that the command line has already
   set. */
void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries);

#endif
