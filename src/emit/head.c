#include "emit/head.h"

#include "emit/literal.h"
#include "emit/option_echo.h"
#include "support/path.h"

struct span head_input_name(const struct request *request)
{
    return span_of(request->path ? path_base(request->path) : "<stdin>");
}

void head_bind(struct template_scope *scope, const struct request *request, const char *name)
{
    struct buffer remark = {0};
    literal_add_remark(&remark, head_input_name(request));
    template_text(scope, "input_name", buffer_text(&remark));
    template_text(scope, "options",
                  request->settings.format == FORMAT_GPERF ? option_echo_gperf(request)
                                                           : option_echo_native(request, name));
}
