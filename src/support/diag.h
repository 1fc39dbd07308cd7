/* Prints errors and warnings in the form FILE:LINE:COLUMN: error: cause. Control bytes in a message
   are always escaped. */
#ifndef SUPPORT_DIAG_H
#define SUPPORT_DIAG_H

#include <stdint.h>
#include <stdio.h>

#include "support/compiler.h"
#include "support/span.h"

/* A point in the input. Lines and columns count from 1. Line 0 stands for the file as a
   whole. */
struct place {
    uint32_t line;
    uint32_t column;
};

#define WHOLE_FILE ((struct place){0, 0})

void diag_set_program(const char *name);

/* Sets what happens to later warnings. With DIAG_FAIL_ON_WARNINGS, a warning makes diag_failed()
   true. */
enum diag_warnings { DIAG_SHOW_WARNINGS, DIAG_HIDE_WARNINGS, DIAG_FAIL_ON_WARNINGS };
void diag_set_warnings(enum diag_warnings treatment);

/* Call this before reading an input. It resets the counts of errors and warnings. Messages go to
   `stream`. */
void diag_begin_input(const char *name, FILE *stream);

/* The file and line that a line of the input originally came from, according to #line markers. A
   NULL file means the input itself. */
struct origin {
    const char *file;
    uint32_t line;
};

/* Makes messages show the origin that `locate` gives for each line. This lasts until the next
   input, or until a call with NULL. */
void diag_set_locator(struct origin (*locate)(const void *context, uint32_t line),
                      const void *context);

void diag_error(struct place place, const char *format, ...) PRINTF_LIKE(2);
/* Reports an error after which it is pointless to go on reading. */
void diag_fatal(struct place place, const char *format, ...) PRINTF_LIKE(2);
void diag_warning(struct place place, const char *format, ...) PRINTF_LIKE(2);
/* A caution is a warning that never fails the run. Use one if the table may well be right, and
   always for input that an earlier release read correctly and in silence. */
void diag_caution(struct place place, const char *format, ...) PRINTF_LIKE(2);
void diag_note(struct place place, const char *format, ...) PRINTF_LIKE(2);

/* These report a problem that is not in the input, in the form PROGRAM: error: cause. */
void diag_program_error(const char *format, ...) PRINTF_LIKE(1);
void diag_program_note(const char *format, ...) PRINTF_LIKE(1);

/* Whether there has been an error, or a warning under --warnings=error. */
bool diag_failed(void);
/* Whether there has been an error. Warnings never count here. */
bool diag_has_errors(void);
/* Whether a warning or a caution about this input has been shown. */
bool diag_warned(void);
/* True after a fatal error, or after more errors than anyone would read. */
bool diag_stopped(void);

/* Returns the user's text in single quotes, cut short if it is long. Use as
   diag_quote(key).text. */
struct quotation {
    char text[256];
};
struct quotation diag_quote(struct span text);

#endif
