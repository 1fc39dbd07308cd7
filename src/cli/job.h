/* One run of either program: read, build, and write or check. */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "input/input.h"
#include "support/sink.h"

enum exit_status { STATUS_DONE, STATUS_FAILED, STATUS_USAGE, STATUS_STALE };

struct job {
    char *const *arguments; /* the command line, to say how to regenerate */
    struct input input;
    const char *output_path;
    const char *header_path;
    bool check;
    bool stats;
};

/* A file that a job makes. */
struct product {
    const char *path;
    void (*write)(struct sink *sink, const struct input *input, const struct fks_table *table);
};

/* Frees the job's input. */
enum exit_status job_run(struct job *job);

#endif
