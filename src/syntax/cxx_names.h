/* Words that the C++ output cannot use as names. Names in C have a prefix, but those in C++ do not,
   so they can clash with keywords and macros. */
#ifndef SYNTAX_CXX_NAMES_H
#define SYNTAX_CXX_NAMES_H

#include "support/span.h"

bool cxx_is_likely_macro(struct span word);

/* `name` is one or more identifiers joined by ::. Returns whether any of them is unusable as the
   name of a table's namespace. */
bool cxx_namespace_is_reserved(struct span name);

#endif
