/* Diagnostics, as FILE:LINE:COLUMN: error: cause. Control bytes in them are always escaped. */
#ifndef SUPPORT_DIAG_H
#define SUPPORT_DIAG_H

#include <stdint.h>
#include <stdio.h>

#include "support/compiler.h"
#include "support/span.h"

/* Both count from 1. Line 0 stands for the file as a whole. */
struct place {
    uint32_t line;
    uint32_t column;
};

#define WHOLE_FILE ((struct place){0, 0})

void diag_set_program(const char *name);

/* What becomes of warnings from now on. As errors, they make diag_failed() true. */
enum diag_warnings { DIAG_SHOW_WARNINGS, DIAG_HIDE_WARNINGS, DIAG_FAIL_ON_WARNINGS };
void diag_set_warnings(enum diag_warnings treatment);

/* Starts on an input, with no errors counted. Messages go to `stream`. */
void diag_begin_input(const char *name, FILE *stream);

/* What a line of the input says that it is. A NULL file is the input itself. */
struct origin {
    const char *file;
    uint32_t line;
};

/* Has places shown by their origins, until the next input. NULL ends that. */
void diag_set_locator(struct origin (*locate)(const void *context, uint32_t line),
                      const void *context);

void diag_error(struct place place, const char *format, ...) PRINTF_LIKE(2);
/* An error after which reading on is pointless. */
void diag_fatal(struct place place, const char *format, ...) PRINTF_LIKE(2);
void diag_warning(struct place place, const char *format, ...) PRINTF_LIKE(2);
void diag_note(struct place place, const char *format, ...) PRINTF_LIKE(2);

/* For trouble that is not in the input: PROGRAM: error: cause. */
void diag_program_error(const char *format, ...) PRINTF_LIKE(1);
void diag_program_note(const char *format, ...) PRINTF_LIKE(1);

bool diag_failed(void);
/* The same, but for warnings that count as errors. */
bool diag_has_errors(void);
/* Whether a warning about this input has been shown. */
bool diag_warned(void);
/* True after a fatal error, or after more errors than anyone would read. */
bool diag_stopped(void);

/* User text in single quotes, cut short if it is long. Use as diag_quote(key).text. */
struct quotation {
    char text[256];
};
struct quotation diag_quote(struct span text);

#endif
