/* Writes the output of fksgen, in C or C++, with the functions contains, index, key, find and
   get. */
#ifndef EMIT_NATIVE_FILE_H
#define EMIT_NATIVE_FILE_H

#include "emit/footprint.h"
#include "request/request.h"
#include "support/writer.h"

/* Both functions return the size of the file's arrays. If `writer` is NULL, nothing is written. */
struct footprint native_write_source(struct writer *writer, const struct request *request,
                                     const struct fks_table *table);
struct footprint native_write_header(struct writer *writer, const struct request *request,
                                     const struct fks_table *table);

/* Adds the functions and types that the output declares in C to `names`, without the table's
   prefix. */
void native_find_public_names(const struct request *request, struct symbols *names);

#endif
