/* Deals with keys that appear more than once. */
#ifndef INPUT_REPEATS_H
#define INPUT_REPEATS_H

#include "request/request.h"

/* Call this after reading. It drops or reports the repeated keys. In the usual case it leaves the
   search to the build, which is faster: that is when repeats are errors, a table will be built, and
   reading went well. `seems_right` is false if there was a warning that the file may have been
   misread. */
void repeats_drop_or_report(struct request *request, bool seems_right);

/* Reports the repeated keys that made the build fail. */
void repeats_report(struct request *request);

/* Reports one repeated key, for a reader that finds them itself. `in_other_branch` says that the
   two entries are in different branches of an #if. */
void repeats_report_one(const struct request *request, uint32_t index, uint32_t original,
                        bool in_other_branch);

/* Replaces the request's keys and values with those of `distinct`, and takes over their memory. */
void repeats_replace_entries(struct request *request, struct entries *distinct);

#endif
