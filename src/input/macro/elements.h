/* Reads the elements of an array's initializer. Each is a string, or a row of fields in braces. */
#ifndef INPUT_MACRO_ELEMENTS_H
#define INPUT_MACRO_ELEMENTS_H

#include "input/macro/array_search.h"
#include "input/macro/reader.h"

/* Reads from just after the initializer's '{' to just after its '}', and adds the entries. */
void elements_read(struct reader *reader, const struct array_head *head);

#endif
