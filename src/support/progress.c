#include "support/progress.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

#include "support/system.h"

enum { FIRST_DELAY_MS = 1000, INTERVAL_MS = 100, PROGRESS_WIDTH = 32 };

static bool enabled;
static bool shown;
static int64_t next_update_ms;

void progress_start(void)
{
    enabled = system_is_terminal(stderr);
    next_update_ms = system_milliseconds() + FIRST_DELAY_MS;
}

void progress_report(const char *stage, uint64_t done, uint64_t total)
{
    if (!enabled || system_milliseconds() < next_update_ms)
        return;
    char line[PROGRESS_WIDTH + 1];
    if (total > 0)
        snprintf(line, sizeof line, "%s: %u%%", stage, (unsigned)(100 * done / total));
    else
        snprintf(line, sizeof line, "%s: %" PRIu64 " MiB", stage, done >> 20);
    fprintf(stderr, "\r%-*s", PROGRESS_WIDTH, line);
    shown = true;
    next_update_ms = system_milliseconds() + INTERVAL_MS;
}

void progress_clear(void)
{
    if (shown)
        fprintf(stderr, "\r%*s\r", PROGRESS_WIDTH, "");
    shown = false;
}

void progress_stop(void)
{
    progress_clear();
    enabled = false;
}
