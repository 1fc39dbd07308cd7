#include "emit/head.h"

#include <stdlib.h>

#include "emit/option_echo.h"
#include "emit/spelling/literal.h"
#include "support/path.h"

enum { MAX_UNWRAPPED_WIDTH = 79 };

/* The directory is left out, so that the output is the same wherever it is generated. */
static struct span input_name(const struct request *request)
{
    return span_of(request->path ? path_base(request->path) : "<stdin>");
}

char *head_options(const struct request *request, const char *name)
{
    return request->settings.format == FORMAT_GPERF ? option_echo_gperf(request)
                                                    : option_echo_native(request, name);
}

/* The line that turns clang-format off comes after these comments. clang-format would rewrap a wide
   comment before it reached that line, so a wide comment gets its own marker. */
static void add_comment_line(struct buffer *lines, struct span text)
{
    const bool is_wide = text.len + strlen("/*  */") > MAX_UNWRAPPED_WIDTH;
    buffer_add_text(lines, is_wide ? "/* clang-format off */ /* " : "/* ");
    buffer_add_span(lines, text);
    buffer_add_text(lines, text.len > 0 ? " */\n" : "*/\n");
}

/* Returns the banner, followed by the line that names the input. */
static char *opening_comments(const struct request *request)
{
    struct buffer lines = {0};
    struct buffer text = {0};
    for (struct span rest = buffer_span(&request->settings.banner); rest.len > 0; text.len = 0) {
        literal_add_utf8_comment_text(&text, span_next_line(&rest));
        add_comment_line(&lines, buffer_span(&text));
    }
    /* Some projects' builds check that the first line names the language, as gperf's does. */
    if (request->settings.format == FORMAT_GPERF)
        buffer_format(&text, "%s code generated",
                      gperf_get(&request->gperf_options, GPERF_LANGUAGE));
    else
        buffer_add_text(&text, "Generated");
    buffer_add_text(&text, " by fksgen from ");
    literal_add_comment_text(&text, input_name(request));
    buffer_add_text(&text, "; do not edit.");
    add_comment_line(&lines, buffer_span(&text));
    buffer_free(&text);
    return buffer_text(&lines);
}

static char *option_comments(const struct request *request, const char *name)
{
    char *const options = head_options(request, name);
    struct buffer comments = {0};
    for (struct span rest = span_of(options); rest.len > 0;) {
        buffer_add_text(&comments, "/* Options: ");
        buffer_add_span(&comments, span_trim(span_next_line(&rest)));
        buffer_add_text(&comments, " */\n");
    }
    free(options);
    return buffer_text(&comments);
}

static void write_stamp(const void *context)
{
    const struct template_scope *const scope = context;
    writer_stamp(scope->writer);
}

void head_bind(struct template_scope *scope, const struct request *request, const char *name)
{
    template_text(scope, "opening_comments", opening_comments(request));
    template_block(scope, "stamp", write_stamp, scope);
    template_text(scope, "options", option_comments(request, name));
}
