/* fksgen's own interface, in C or C++: contains, index, key, find and get. */
#ifndef EMIT_NATIVE_FILE_H
#define EMIT_NATIVE_FILE_H

#include "request/request.h"
#include "support/writer.h"

/* Both return the bytes of the arrays that the file defines, without C values. With no `writer`
   they only work that out. */
uint64_t native_write_source(struct writer *writer, const struct request *request,
                             const struct fks_table *table);
uint64_t native_write_header(struct writer *writer, const struct request *request,
                             const struct fks_table *table);

#endif
