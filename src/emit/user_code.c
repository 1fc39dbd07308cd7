#include "emit/user_code.h"

#include <inttypes.h>

#include "emit/head.h"
#include "emit/literal.h"

enum { C89_MAX_LINE = INT16_MAX };

void user_code_write(const struct emitter *emitter, struct user_code code, uint32_t line,
                     uint32_t *next_line)
{
    struct writer *const writer = emitter->scope.writer;
    if (line != *next_line && (!emitter->scope.c89 || line <= C89_MAX_LINE)) {
        writer_format(writer, "#line %" PRIu32 " ", line);
        literal_add(&writer->pending, head_input_name(emitter->request));
        writer_text(writer, "\n");
    }
    /* A // comment, or a directive on a later line, would swallow what comes after it. */
    const bool needs_own_line =
        code.after[0] && (span_contains(code.text, "//") || span_contains(code.text, "\n"));
    writer_text(writer, code.before);
    writer_span(writer, code.text);
    writer_format(writer, "%s%s\n", needs_own_line ? "\n    " : "", code.after);
    *next_line = line + 1 + needs_own_line + (uint32_t)span_count(code.text, '\n');
}
