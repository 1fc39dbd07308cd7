/* The macro format: the calls of a macro, the enumerators of an enum or the #defined constants in a
   C or C++ file, which is not preprocessed. */
#ifndef INPUT_MACRO_FILE_H
#define INPUT_MACRO_FILE_H

#include "input/source.h"
#include "request/request.h"

void macro_file_read(struct source *source, struct request *request);

#endif
