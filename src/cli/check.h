/* --check: tests that each output file is unedited, and was made from the same keys, values and
   options. The file may come from any release. */
#ifndef CLI_CHECK_H
#define CLI_CHECK_H

#include "cli/job.h"

enum exit_status check_files(const struct product *products, size_t count, const struct job *job);

#endif
