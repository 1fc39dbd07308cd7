/* fksgen's own interface: NAME_contains, NAME_index, NAME_key and NAME_find. */
#ifndef EMIT_NATIVE_H
#define EMIT_NATIVE_H

#include "input/input.h"
#include "support/sink.h"

void native_write_source(struct sink *sink, const struct input *input,
                         const struct fks_table *table);
void native_write_header(struct sink *sink, const struct input *input,
                         const struct fks_table *table);

#endif
