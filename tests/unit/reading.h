/* What the tests of the readers share. */
#ifndef TESTS_UNIT_READING_H
#define TESTS_UNIT_READING_H

#include "request/request.h"

/* input_read() on `text`. */
bool reading_read(struct request *request, struct span text);

/* Asserts that the request has just these entries, each written as "key|" or "key=value|". */
void reading_check(const struct request *request, struct span entries);

#endif
