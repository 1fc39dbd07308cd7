/* Writes output files so that each is replaced completely or not at all. A regular file is written
   under a temporary name, and then renamed. If a signal or an error ends the program early, the
   temporary file is removed. */
#ifndef SUPPORT_ATOMIC_FILE_H
#define SUPPORT_ATOMIC_FILE_H

#include "support/writer.h"

enum { ATOMIC_FILE_MAX_OPEN = 2 };

struct atomic_file {
    const char *name; /* for messages */
    char *target;
    /* NULL for a stream, a FIFO or a device, because those are written directly. */
    char *temporary;
    struct writer writer;
};

/* These three functions report their own errors, and return false after one. A `path` of NULL or
   "-" means standard output. */
bool atomic_file_open(struct atomic_file *output, const char *path);
bool atomic_file_close(struct atomic_file *output);
bool atomic_file_commit(struct atomic_file *output);

/* Frees a closed or unopened output, and removes its temporary file unless it was committed. */
void atomic_file_release(struct atomic_file *output);

/* Flushes what was printed to standard output, and reports an error if any was lost. */
bool atomic_file_flush_stdout(void);

#endif
