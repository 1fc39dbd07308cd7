/* fksgen's own interface: NAME_contains, NAME_index, NAME_key and NAME_find. */
#ifndef EMIT_NATIVE_H
#define EMIT_NATIVE_H

#include "request/request.h"
#include "support/writer.h"

void native_write_source(struct writer *writer, const struct request *request,
                         const struct fks_table *table);
void native_write_header(struct writer *writer, const struct request *request,
                         const struct fks_table *table);

#endif
