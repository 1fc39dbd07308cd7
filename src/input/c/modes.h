/* One function for each way of taking entries from C. Each reads the whole file, and then calls
   branches_resolve(). */
#ifndef INPUT_C_MODES_H
#define INPUT_C_MODES_H

#include "input/c/reader.h"

void from_calls_read(struct reader *reader);
void from_list_read(struct reader *reader);
void from_array_read(struct reader *reader);
void from_enum_read(struct reader *reader);
void from_defines_read(struct reader *reader);

#endif
