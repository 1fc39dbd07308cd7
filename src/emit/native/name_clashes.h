/* Keeps the names of the output from changing the meaning of names that the input file declares. */
#ifndef EMIT_NATIVE_NAME_CLASHES_H
#define EMIT_NATIVE_NAME_CLASHES_H

#include "request/request.h"

/* Warns of each name that both the input and the output would declare. Adds to `avoided` the macros
   and enumerators that the output leaves out or renames for that reason. */
void name_clashes_report(const struct request *request, struct symbols *avoided);

#endif
