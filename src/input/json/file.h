/* Reads JSON files. */
#ifndef INPUT_JSON_FILE_H
#define INPUT_JSON_FILE_H

#include "input/text/source.h"
#include "request/entries.h"

void json_file_read(struct source *source, const struct settings *settings,
                    struct entries *entries);

#endif
