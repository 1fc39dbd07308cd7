/* The last step in reading C, which puts what the reader has found into the request. */
#ifndef INPUT_C_MERGE_H
#define INPUT_C_MERGE_H

#include "input/c/reader.h"

/* If the output needs conditions or subscripts, leaves each key in the request once, and fills in
   the request's conditions and array layout. Otherwise warns of any condition that is ignored. */
void merge_entries(struct reader *reader);

#endif
