/* The YAML format. */
#ifndef INPUT_YAML_FILE_H
#define INPUT_YAML_FILE_H

#include "input/source.h"
#include "request/entries.h"

/* The file's settings fill in what the command line left open in `settings`. */
void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries);

#endif
