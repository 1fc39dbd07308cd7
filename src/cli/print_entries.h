/* --print-entries: what was read, as a list file that gives the same entries. */
#ifndef CLI_PRINT_ENTRIES_H
#define CLI_PRINT_ENTRIES_H

#include "request/request.h"

/* The caller checks the stream for errors. */
void print_entries(const struct request *request, FILE *stream);

#endif
