/* The ways to take entries from C. Each reads all of the file, and settles its branches. */
#ifndef INPUT_MACRO_MODES_H
#define INPUT_MACRO_MODES_H

#include "input/macro/reader.h"

void from_calls_read(struct reader *reader);
void from_list_read(struct reader *reader);
void from_array_read(struct reader *reader);
void from_enum_read(struct reader *reader);
void from_defines_read(struct reader *reader);

#endif
