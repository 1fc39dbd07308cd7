/* Allocation that ends the program with a clear error when memory runs out. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

_Noreturn void memory_exhausted(void);

/* Zero-filled. Never NULL, even for no elements. */
void *memory_array(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

/* A NUL-terminated copy of `len` bytes. */
char *memory_copy(const char *text, size_t len);

/* What printf would print, in a new string. */
char *memory_format(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
