/* The output repeats some of the input's code, such as conditions and designators, but not the
   input's #define and #undef lines. This module reports a macro in that code which may have another
   meaning where the output is compiled. */
#ifndef INPUT_C_PREPROCESSOR_COPIED_CODE_H
#define INPUT_C_PREPROCESSOR_COPIED_CODE_H

#include "input/c/reader.h"

/* Checks the condition of one branch. */
void copied_code_check_condition(const struct reader *reader, uint32_t number);

/* Call this once, if any condition is copied. It checks the headers that may decide conditions. */
void copied_code_check_headers(const struct reader *reader);

/* Checks a designator or a value, which stands at `place` in an array. */
void copied_code_check(const struct reader *reader, struct span code, struct place place);

#endif
