/* Output files that change all at once or not at all. A regular file is written under a temporary
   name and renamed; a signal or an early exit removes the temporary file. */
#ifndef SUPPORT_ATOMIC_FILE_H
#define SUPPORT_ATOMIC_FILE_H

#include "support/writer.h"

enum { ATOMIC_FILE_MAX_OPEN = 2 };

struct atomic_file {
    const char *name; /* for messages */
    char *target;
    char *temporary; /* NULL for a stream, a FIFO or a device, which are written in place */
    struct writer writer;
};

/* These three report their own errors. NULL and "-" are standard output. */
bool atomic_file_open(struct atomic_file *output, const char *path);
bool atomic_file_close(struct atomic_file *output);
bool atomic_file_commit(struct atomic_file *output);

/* Frees a closed or unopened output, and removes its temporary file unless it was committed. */
void atomic_file_release(struct atomic_file *output);

/* Flushes what was printed to standard output, and reports an error if any was lost. */
bool atomic_file_flush_stdout(void);

#endif
