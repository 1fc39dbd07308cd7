/* The list and raw formats. */
#ifndef INPUT_LIST_H
#define INPUT_LIST_H

#include "input/source.h"
#include "request/entries.h"

void list_read(struct source *source, const struct settings *settings, struct entries *entries);
void raw_read(struct source *source, const struct settings *settings, struct entries *entries);

#endif
