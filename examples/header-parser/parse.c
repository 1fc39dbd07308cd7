/* Usage: parse <REQUEST
   Reads the header lines of an HTTP request, and prints the host and the length of the body. The
   program owns its buffer, so it can leave room after the text for the lookups of --padded. */
#include <stdio.h>
#include <string.h>

#include "fields.h" /* fksgen fields.txt --padded --ignore-case --enum --static -o fields.h */

enum { MAX_HEAD = 8192 };

/* `line` has `len` bytes, without its line end. */
static void parse_line(const char *line, size_t len)
{
    const char *const colon = memchr(line, ':', len);
    if (!colon)
        return;
    const char *value = colon + 1;
    while (value < line + len && *value == ' ')
        value++;
    const int value_len = (int)(line + len - value);
    switch (fields_index_padded(line, (size_t)(colon - line))) {
    case FIELDS_HOST:
        printf("host %.*s\n", value_len, value);
        break;
    case FIELDS_CONTENT_LENGTH:
        printf("body of %.*s bytes\n", value_len, value);
        break;
    case FIELDS_TRANSFER_ENCODING:
        puts("body of unknown length");
        break;
    default:
        break;
    }
}

int main(void)
{
    static char head[MAX_HEAD + FIELDS_PADDING];
    const char *const end = head + fread(head, 1, MAX_HEAD, stdin);
    for (const char *line = head, *next; (next = memchr(line, '\n', (size_t)(end - line))) != NULL;
         line = next + 1) {
        const size_t len = (size_t)(next - line) - (next > line && next[-1] == '\r');
        if (len == 0)
            break;
        parse_line(line, len);
    }
    return 0;
}
