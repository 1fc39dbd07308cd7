/* Output files that change all at once or not at all. A regular file is written under a temporary
   name and renamed; a signal or an early exit removes the temporary file. */
#ifndef SUPPORT_OUTPUT_H
#define SUPPORT_OUTPUT_H

#include "support/sink.h"

enum { OUTPUT_MAX_OPEN = 2 };

struct output {
    const char *name; /* for messages */
    char *target;
    char *temporary; /* NULL for a stream, a FIFO or a device, which are written in place */
    struct sink sink;
};

/* These three report their own errors. NULL and "-" are standard output. */
bool output_open(struct output *output, const char *path);
bool output_close(struct output *output);
bool output_commit(struct output *output);

/* Frees a closed or unopened output, and removes its temporary file unless it was committed. */
void output_release(struct output *output);

/* Flushes what was printed to standard output, and reports an error if any was lost. */
bool output_flush_stdout(void);

#endif
