/* --check: whether the files on disk are what this run would write. */
#ifndef CLI_CHECK_H
#define CLI_CHECK_H

#include "cli/job.h"

enum exit_status check_files(const struct product *products, size_t count, const struct job *job,
                             const struct fks_table *table);

#endif
