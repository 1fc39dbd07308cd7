#include "emit/head.h"

#include <stdlib.h>

#include "emit/option_echo.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"
#include "support/path.h"

struct span head_input_name(const struct request *request)
{
    return span_of(request->path ? path_base(request->path) : "<stdin>");
}

char *head_options(const struct request *request, const char *name)
{
    return request->settings.format == FORMAT_GPERF ? option_echo_gperf(request)
                                                    : option_echo_native(request, name);
}

/* Builds look for gperf's name of the language in the first line. */
static char *opening_words(const struct request *request)
{
    if (request->settings.format != FORMAT_GPERF)
        return memory_format("Generated");
    return memory_format("%s code generated", gperf_get(&request->gperf_options, GPERF_LANGUAGE));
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
    struct buffer remark = {0};
    literal_add_remark(&remark, head_input_name(request));
    template_text(scope, "generated", opening_words(request));
    template_text(scope, "input_name", buffer_text(&remark));
    template_block(scope, "stamp", write_stamp, scope);
    template_text(scope, "options", option_comments(request, name));
}
