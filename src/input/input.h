/* Reads a file of any format into a request. If `will_build` is set in the request, the entries may
   still have a repeated key, which building then finds. */
#ifndef INPUT_INPUT_H
#define INPUT_INPUT_H

#include "request/request.h"

/* Returns false if there were errors, which it has reported. */
bool input_read(struct request *request, FILE *stream);

#endif
