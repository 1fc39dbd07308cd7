/* One line of progress, shown only on a terminal and only once a run has lasted a second. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

#include <stdint.h>

void progress_start(void);

/* If `total` is 0, `done` is shown as a number of bytes. */
void progress_report(const char *stage, uint64_t done, uint64_t total);

/* Erases the line, if there is one. */
void progress_clear(void);

/* Erases the line and shows no more progress. Call this before other output uses the terminal. */
void progress_stop(void);

#endif
