/* Knows the names of the headers that the standards of C and C++ define. */
#ifndef INPUT_C_PREPROCESSOR_STANDARD_HEADERS_H
#define INPUT_C_PREPROCESSOR_STANDARD_HEADERS_H

#include "support/span.h"

/* `name` is the text between the angle brackets, such as stdint.h or vector. */
bool standard_header_is_named(struct span name);

#endif
