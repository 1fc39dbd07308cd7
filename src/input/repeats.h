/* What becomes of a key that is given more than once. */
#ifndef INPUT_REPEATS_H
#define INPUT_REPEATS_H

#include "request/request.h"

/* Drops or reports them after reading, unless that can be left to the build, which fails on one.
   `seems_right` is false after a warning that the file may have been misread. */
void repeats_settle(struct request *request, bool seems_right);

/* Says which keys made the build fail. */
void repeats_report(struct request *request);

/* For a reader that settles them itself. `in_other_branch` is of an #if. */
void repeats_report_one(const struct request *request, uint32_t index, uint32_t original,
                        bool in_other_branch);

/* Moves the keys and values of `distinct` into the request, in place of those that it has. */
void repeats_replace_entries(struct request *request, struct entries *distinct);

#endif
