/* The CSV format, which is also that of TSV files. */
#ifndef INPUT_CSV_FILE_H
#define INPUT_CSV_FILE_H

#include "input/source.h"
#include "request/request.h"

/* Returns false if it has warned that some row seems to be no entry. */
bool csv_file_read(struct source *source, struct request *request);

/* For a .csv file that is about to be read as a list: refuses it if it has several columns.
   Returns whether it has warned that it may have. It also warns of a header. */
bool csv_check_one_column(struct cursor start, const struct settings *settings);

#endif
