/* The one way in for text: lines of UTF-8, however the file was saved. */
#ifndef INPUT_SOURCE_H
#define INPUT_SOURCE_H

#include "input/decoder.h"
#include "request/settings.h"
#include "support/diag.h"

struct source {
    uint32_t line_number; /* of the line last returned */
    struct span line;

    enum format format;
    size_t max_line_len;
    struct decoder decoder;
    struct buffer text;
    size_t line_start; /* in `text` */
    size_t searched;   /* how much of `text` has been searched for a newline */
    bool at_end;
    bool after_cr;
    bool warned_of_bytes;
};

void source_open(struct source *source, FILE *stream, const struct settings *settings);

/* Moves `line` on, without its line end. Returns false at the end, or once diag_stopped(). */
bool source_next_line(struct source *source);

/* Appends every remaining line and a newline after each. */
void source_read_all(struct source *source, struct buffer *out);

/* Where `at`, a pointer into the current line, is. */
static inline struct place source_place(const struct source *source, const char *at)
{
    return (struct place){source->line_number, (uint32_t)(at - source->line.data) + 1};
}

void source_close(struct source *source);

#endif
