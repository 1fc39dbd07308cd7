/* gperf's interface: a hash function, a word array and a lookup function. */
#ifndef EMIT_GPERF_H
#define EMIT_GPERF_H

#include "input/input.h"
#include "support/sink.h"

void gperf_write(struct sink *sink, const struct input *input, const struct fks_table *table);

#endif
