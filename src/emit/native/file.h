/* fksgen's own interface, in C or C++: contains, index, key, find and get. */
#ifndef EMIT_NATIVE_FILE_H
#define EMIT_NATIVE_FILE_H

#include "emit/footprint.h"
#include "request/request.h"
#include "support/writer.h"

/* Both return the room that the file's arrays take. With no `writer`
   they only work that out. */
struct footprint native_write_source(struct writer *writer, const struct request *request,
                                     const struct fks_table *table);
struct footprint native_write_header(struct writer *writer, const struct request *request,
                                     const struct fks_table *table);

#endif
