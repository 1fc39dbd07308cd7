#include "emit/data/user_code.h"

#include <inttypes.h>

#include "emit/head.h"
#include "emit/spelling/literal.h"
#include "support/path.h"

enum { C89_MAX_LINE = INT16_MAX };

static bool can_number(const struct emitter *emitter, uint64_t line)
{
    return emitter->shape.dialect != DIALECT_C89 || line <= C89_MAX_LINE;
}

static void write_line_directive(struct writer *writer, uint64_t line, struct span file)
{
    writer_format(writer, "#line %" PRIu64 " ", line);
    literal_add(&writer->pending, file);
    writer_text(writer, "\n");
}

void user_code_write(const struct emitter *emitter, struct user_code code, uint32_t line,
                     uint32_t *next_line)
{
    struct writer *const writer = emitter->writer;
    /* Code of several lines may start with a directive, and a directive must be at the start of a
       line. */
    if (code.before[0] && (span_contains(code.text, "\n") || strchr(code.before, '\n'))) {
        writer_format(writer, "%s\n", code.before);
        code.before = "        ";
        *next_line = 0;
    }
    const struct origins *const origins = &emitter->request->origins;
    const struct origin origin = origins_find(origins, line);
    /* If the input has #line markers, the next line may come from another file, so every piece gets
       a directive. */
    if ((line != *next_line || origins->marks.len > 0) && line > 0 &&
        can_number(emitter, origin.line))
        write_line_directive(writer, origin.line,
                             origin.file ? span_of(path_base(origin.file))
                                         : head_input_name(emitter->request));
    /* A // comment, or a directive on a later line, would swallow what comes after it. */
    const bool needs_own_line =
        code.after[0] && (span_contains(code.text, "//") || span_contains(code.text, "\n"));
    writer_text(writer, code.before);
    writer_span(writer, code.text);
    writer_format(writer, "%s%s\n", needs_own_line ? "\n    " : "", code.after);
    *next_line = line + 1 + needs_own_line + (uint32_t)span_count(code.text, '\n');
}

void user_code_end(const struct emitter *emitter)
{
    struct writer *const writer = emitter->writer;
    const struct span name = span_of(writer->name ? writer->name : "<stdout>");
    if (can_number(emitter, writer_line(writer) + 1)) {
        write_line_directive(writer, writer_line(writer) + 1, name);
        return;
    }
    /* C89 and C++98 allow no line number above 32,767. For them, the directive gives the right file
       but the wrong line. */
    write_line_directive(writer, C89_MAX_LINE, name);
    writer_text(writer, "#if (defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L) ||"
                        " (defined __cplusplus && __cplusplus >= 201103L)\n");
    write_line_directive(writer, writer_line(writer) + 1, name);
    writer_text(writer, "#endif /* high line numbers */\n");
}
