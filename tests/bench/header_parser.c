/* A parser of HTTP header lines. Each line's name is a word. */
#include <string.h>

#include "word_kind.h"

size_t bench_lex(const char *source, size_t len, unsigned char *kinds)
{
    const char *const end = source + len;
    size_t count = 0;
    for (const char *line_end; (line_end = memchr(source, '\n', (size_t)(end - source))) != NULL;
         source = line_end + 1) {
        const char *const colon = memchr(source, ':', (size_t)(line_end - source));
        kinds[count++] =
            (unsigned char)(colon ? kind_of_word(source, (size_t)(colon - source)) : END);
    }
    return count;
}
