/* --check: whether a file is unedited and was made for this request, by whichever release. */
#ifndef CLI_CHECK_H
#define CLI_CHECK_H

#include "cli/job.h"

enum exit_status check_files(const struct product *products, size_t count, const struct job *job);

#endif
