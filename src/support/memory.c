#include "support/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void report_plainly(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

static void (*reporter)(const char *message) = report_plainly;

void memory_set_reporter(void (*report)(const char *message))
{
    reporter = report;
}

void memory_exhausted(void)
{
    reporter("out of memory");
    exit(EXIT_FAILURE);
}

void *memory_array(size_t count, size_t size)
{
    void *const block = calloc(count > 0 ? count : 1, size);
    if (!block)
        memory_exhausted();
    return block;
}

void *memory_resize(void *block, size_t size)
{
    void *const resized = realloc(block, size);
    if (!resized)
        memory_exhausted();
    return resized;
}

char *memory_copy(const char *text, size_t len)
{
    char *const copy = memory_array(len + 1, 1);
    if (len > 0)
        memcpy(copy, text, len);
    return copy;
}

char *memory_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int len = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (len < 0)
        memory_exhausted();

    char *const text = memory_array((size_t)len + 1, 1);
    va_start(arguments, format);
    vsnprintf(text, (size_t)len + 1, format, arguments);
    va_end(arguments);
    return text;
}
