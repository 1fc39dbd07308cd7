/* Allocation that ends the program with a clear error when memory runs out. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

#include "support/compiler.h"

/* Sets the function that reports a lack of memory. Without one, a plain line goes to standard
   error. This module cannot call diag.h directly, because diag.c depends on this module. */
void memory_set_reporter(void (*report)(const char *message));

_Noreturn void memory_exhausted(void);

/* Returns a new array filled with zeros. The result is never NULL, even for no elements. */
void *memory_array(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

/* Returns a NUL-terminated copy of `len` bytes. */
char *memory_copy(const char *text, size_t len);

/* Returns what printf would print, in a new string. */
char *memory_format(const char *format, ...) PRINTF_LIKE(1);

#endif
