/* Allocation that ends the program with a clear error when memory runs out. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

#include "support/compiler.h"

/* Sets what reports that error, in place of a bare line on standard error. Diagnostics are built on
   this module, so it cannot call them itself. */
void memory_set_reporter(void (*report)(const char *message));

_Noreturn void memory_exhausted(void);

/* Zero-filled. Never NULL, even for no elements. */
void *memory_array(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

/* A NUL-terminated copy of `len` bytes. */
char *memory_copy(const char *text, size_t len);

/* What printf would print, in a new string. */
char *memory_format(const char *format, ...) PRINTF_LIKE(1);

#endif
