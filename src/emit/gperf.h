/* gperf's interface: a hash function, a word array and a lookup function. */
#ifndef EMIT_GPERF_H
#define EMIT_GPERF_H

#include "request/request.h"
#include "support/writer.h"

void gperf_write(struct writer *writer, const struct request *request,
                 const struct fks_table *table);

#endif
