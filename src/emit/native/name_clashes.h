/* Keeps the names of the output from changing the meaning of names that the input file declares. */
#ifndef EMIT_NATIVE_NAME_CLASHES_H
#define EMIT_NATIVE_NAME_CLASHES_H

#include "request/request.h"

/* Whether the input declares the name that is `prefix` followed by `rest`. */
bool name_clashes_with_input(const struct request *request, const char *prefix, const char *rest);

/* Warns of each name that both the input and the output would declare. Adds to `avoided` the macros
   and enumerators that the output leaves out or renames for that reason. */
void name_clashes_report(const struct request *request, struct symbols *avoided);

#endif
