/* Writes the output of fksgen-gperf, which has gperf's hash function, word array and lookup
   function. */
#ifndef EMIT_GPERF_FILE_H
#define EMIT_GPERF_FILE_H

#include "emit/footprint.h"
#include "request/request.h"
#include "support/writer.h"

/* Returns the size of the table, without the word array. If `writer` is NULL, nothing is
   written. */
struct footprint gperf_write(struct writer *writer, const struct request *request,
                             const struct fks_table *table);

#endif
