/* Every reader gets its text from a source. A source gives lines of UTF-8, whatever encoding and
   line ends the file was saved with. */
#ifndef INPUT_TEXT_SOURCE_H
#define INPUT_TEXT_SOURCE_H

#include "input/text/cursor.h"
#include "input/text/decoder.h"
#include "request/settings.h"
#include "support/diag.h"

struct source {
    uint32_t line_number; /* the number of `line` */
    struct span line;
    struct buffer last_skipped; /* the last line that was skipped and is not blank */

    enum format format;
    size_t max_line_len;
    struct decoder decoder;
    struct buffer text;
    size_t line_start; /* where the next line starts in `text` */
    size_t searched;   /* how much of `text` has been searched for a newline */
    bool at_end;
    bool after_cr;
    bool warned_of_bytes;
    bool warned_of_invisible;
};

void source_open(struct source *source, FILE *stream, const struct settings *settings);

/* Sets `line` to the next line, without its line end. Returns false at the end of the file, or once
   diag_stopped() is true. */
bool source_next_line(struct source *source);

/* Leaves out the first `count` lines. */
void source_skip_lines(struct source *source, uint64_t count);

/* Returns the next 32 KiB or more of the text, without consuming it. The text may end in the middle
   of a line. It is valid until the next line is read. */
struct cursor source_peek(struct source *source);

/* Adds every remaining line to the empty buffer `out`, each with a newline, and returns a cursor
   for that text. */
struct cursor source_read_all(struct source *source, struct buffer *out);

/* Warns if unquoted text starts or ends with a no-break or zero-width space, which trimming does
   not remove. It warns only once for each file. */
void source_warn_of_invisible(struct source *source, struct span text, struct place place);

/* Returns the line and column of `at`, which points into the current line. */
static inline struct place source_place(const struct source *source, const char *at)
{
    return (struct place){source->line_number, (uint32_t)(at - source->line.data) + 1};
}

void source_close(struct source *source);

#endif
