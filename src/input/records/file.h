/* Reads a JSON file, or a YAML file that is data and holds no settings. */
#ifndef INPUT_RECORDS_FILE_H
#define INPUT_RECORDS_FILE_H

#include "input/text/source.h"
#include "request/entries.h"

void records_file_read(struct source *source, enum format format, const struct settings *settings,
                       struct entries *entries);

#endif
