/* The list and raw formats. */
#ifndef INPUT_LIST_FILE_H
#define INPUT_LIST_FILE_H

#include "input/source.h"
#include "request/request.h"

/* Returns false if it has warned that the file seems to be something else. */
bool list_read(struct source *source, struct request *request);

void raw_read(struct source *source, const struct settings *settings, struct entries *entries);

#endif
