/* Reads the elements of an array's initializer. Each is a string, or a row of fields in braces. */
#ifndef INPUT_C_ELEMENTS_H
#define INPUT_C_ELEMENTS_H

#include "input/c/array_search.h"
#include "input/c/reader.h"

/* Reads from just after the initializer's '{' to just after its '}', and adds the entries. */
void elements_read(struct reader *reader, const struct array_head *head);

#endif
