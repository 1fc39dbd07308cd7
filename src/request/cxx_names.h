/* Words that C++ output cannot use as they are, since its names have no prefix. */
#ifndef REQUEST_CXX_NAMES_H
#define REQUEST_CXX_NAMES_H

#include "support/span.h"

bool cxx_is_likely_macro(struct span word);

/* Whether some part of `name`, which is identifiers joined by ::, cannot be a table's namespace. */
bool cxx_namespace_is_reserved(struct span name);

#endif
