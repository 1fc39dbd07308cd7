#include "emit/data/user_code.h"

#include <inttypes.h>

#include "emit/spelling/literal.h"

enum { C89_MAX_LINE = INT16_MAX };

/* Code of several lines may start with a directive, and a directive must be at the start of a line.
   So our code before it gets a line of its own. Returns whether that line was written. */
static bool write_own_first_line(struct writer *writer, struct user_code *code)
{
    if (!code->before[0] || (!span_contains(code->text, "\n") && !strchr(code->before, '\n')))
        return false;
    writer_format(writer, "%s\n", code->before);
    code->before = "        ";
    return true;
}

/* Returns the number of lines that were written. */
static uint32_t write_lines(struct writer *writer, struct user_code code)
{
    /* A // comment, or a directive on a later line, would swallow what comes after it. */
    const bool needs_own_line =
        code.after[0] && (span_contains(code.text, "//") || span_contains(code.text, "\n"));
    writer_text(writer, code.before);
    writer_span(writer, code.text);
    writer_format(writer, "%s%s\n", needs_own_line ? "\n    " : "", code.after);
    return (uint32_t)span_count(code.text, '\n') + 1 + needs_own_line;
}

void user_code_write(const struct emitter *emitter, struct user_code code)
{
    write_own_first_line(emitter->writer, &code);
    write_lines(emitter->writer, code);
}

/* No directive points back to the output afterwards. It would have to name a file, and a coverage
   tool fails if that file is not where the name says. Builds often rename the output, or compile it
   from another directory. */
void user_code_write_numbered(const struct emitter *emitter, struct user_code code, uint32_t line,
                              uint32_t *next_line)
{
    struct writer *const writer = emitter->writer;
    const char *const path = emitter->request->path;
    const bool is_out_of_step = write_own_first_line(writer, &code) || line != *next_line;
    if (is_out_of_step && path && line > 0 && line <= C89_MAX_LINE) {
        writer_format(writer, "#line %" PRIu32 " ", line);
        literal_add(&writer->pending, span_of(path));
        writer_text(writer, "\n");
    }
    *next_line = line + write_lines(writer, code);
}
