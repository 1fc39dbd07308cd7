/* Reads list files and raw files. */
#ifndef INPUT_LIST_FILE_H
#define INPUT_LIST_FILE_H

#include "input/text/source.h"
#include "request/request.h"

/* Returns false if it has warned that the file does not seem to be a list. */
bool list_read(struct source *source, struct request *request);

/* Reads each line as one key, with no quoting, trimming or comments. */
void raw_read(struct source *source, const struct settings *settings, struct entries *entries);

#endif
