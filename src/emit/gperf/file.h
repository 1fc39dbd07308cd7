/* gperf's interface: a hash function, a word array and a lookup function. */
#ifndef EMIT_GPERF_FILE_H
#define EMIT_GPERF_FILE_H

#include "emit/footprint.h"
#include "request/request.h"
#include "support/writer.h"

/* Returns the room that the table takes, without the word array. With no `writer` it only works
 * that out.
 */
struct footprint gperf_write(struct writer *writer, const struct request *request,
                             const struct fks_table *table);

#endif
