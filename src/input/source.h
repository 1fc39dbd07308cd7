/* The one way in for text: lines of UTF-8, however the file was saved. */
#ifndef INPUT_SOURCE_H
#define INPUT_SOURCE_H

#include "input/cursor.h"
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
    bool warned_of_invisible;
};

void source_open(struct source *source, FILE *stream, const struct settings *settings);

/* Moves `line` on, without its line end. Returns false at the end, or once diag_stopped(). */
bool source_next_line(struct source *source);

/* Leaves out the first `count` lines. */
void source_skip_lines(struct source *source, uint64_t count);

/* The next few pages, which may end in the middle of a line. They are not taken, and stay valid
   until a line is. */
struct cursor source_peek(struct source *source);

/* Fills the empty `out` with every remaining line and a newline after each. */
struct cursor source_read_all(struct source *source, struct buffer *out);

/* Warns, once a file, of unquoted text with a space at either end that trimming does not remove. */
void source_warn_of_invisible(struct source *source, struct span text, struct place place);

/* Where `at`, a pointer into the current line, is. */
static inline struct place source_place(const struct source *source, const char *at)
{
    return (struct place){source->line_number, (uint32_t)(at - source->line.data) + 1};
}

void source_close(struct source *source);

#endif
