/* Reads a file of any format into keys, which are distinct unless a build is left to find out. */
#ifndef INPUT_INPUT_H
#define INPUT_INPUT_H

#include "request/request.h"

/* Returns false after reporting errors. */
bool input_read(struct request *request, FILE *stream);

#endif
