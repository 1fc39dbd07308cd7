/* The JSON format. */
#ifndef INPUT_JSON_FILE_H
#define INPUT_JSON_FILE_H

#include "input/source.h"
#include "request/entries.h"

void json_file_read(struct source *source, const struct settings *settings,
                    struct entries *entries);

/* For a file that is about to be read as a list: refuses it if it is JSON. */
void json_refuse_as_list(struct cursor start);

#endif
