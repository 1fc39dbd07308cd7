/* Reads entries from a C or C++ file that has not been preprocessed. The entries are the calls of a
   macro, the elements of an array, the enumerators of an enum, or #defined constants. The option
   for this format is --format=macro. */
#ifndef INPUT_C_FILE_H
#define INPUT_C_FILE_H

#include "input/text/source.h"
#include "request/request.h"

void c_file_read(struct source *source, struct request *request);

#endif
