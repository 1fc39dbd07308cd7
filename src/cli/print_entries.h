/* --print-entries: prints the entries as a list file. Reading that list gives the same entries
   again. */
#ifndef CLI_PRINT_ENTRIES_H
#define CLI_PRINT_ENTRIES_H

#include "request/request.h"

/* The caller checks the stream for errors. */
void print_entries(const struct request *request, FILE *stream);

#endif
