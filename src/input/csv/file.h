/* Reads CSV and TSV files. */
#ifndef INPUT_CSV_FILE_H
#define INPUT_CSV_FILE_H

#include "input/text/source.h"
#include "request/request.h"

/* Returns false if it has warned that some row does not seem to be an entry. */
bool csv_file_read(struct source *source, struct request *request);

#endif
