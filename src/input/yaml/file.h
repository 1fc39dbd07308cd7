/* Reads YAML files. */
#ifndef INPUT_YAML_FILE_H
#define INPUT_YAML_FILE_H

#include "input/text/source.h"
#include "request/entries.h"

/* The file's settings are stored in `settings`, except those that the command line has already
   set. */
void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries);

/* Reads `text` as data, for --records and --columns. This may rewrite `text`. */
void yaml_records_read(struct buffer *text, const struct settings *settings,
                       struct entries *entries);

#endif
