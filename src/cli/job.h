/* One run of fksgen or fksgen-gperf: read the input, build the table, and write or check the
   output. */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "emit/footprint.h"
#include "request/request.h"
#include "support/writer.h"

enum exit_status { STATUS_DONE, STATUS_FAILED, STATUS_USAGE, STATUS_STALE };

struct job {
    char *const *arguments; /* the command line, to say how to regenerate */
    struct request request;
    const char *output_path;
    const char *header_path;
    bool check;
    bool stats;
    bool prints_entries;
    enum diag_warnings warnings;
    struct symbols avoided_names; /* names of the input that the output must not define */
};

/* One output file of a job. */
struct product {
    const char *path;
    struct stamp stamp;
    struct footprint (*write)(struct writer *writer, const struct request *request,
                              const struct fks_table *table);
};

/* Runs the job, and then frees its request. */
enum exit_status job_run(struct job *job);

#endif
