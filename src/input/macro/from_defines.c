/* --from-defines: the object-like macros that have the prefix and a body. */
#include "input/macro/constants.h"
#include "input/macro/modes.h"
#include "input/names.h"

void from_defines_read(struct reader *reader)
{
    const char *const prefix = reader->settings->from_defines;
    struct constants constants = {.reader = reader};
    struct name_list others = {0};
    for (struct directive directive; tokens_remain(&reader->tokens);) {
        if (!reader_take_directive(reader, &directive)) {
            const struct token token = tokens_take(&reader->tokens);
            includes_take_code(&reader->includes, &token);
        } else if (directive.kind == DIRECTIVE_UNDEF) {
            constants_undefine(&constants, &directive.name);
        } else if (directive.kind != DIRECTIVE_DEFINE || directive.is_function_like ||
                   directive.rest.next.kind == C_END) {
            continue;
        } else if (span_starts(directive.name.text, prefix)) {
            includes_take_entry(&reader->includes);
            constants_define(&constants, &directive.name);
        } else if (constants.table.count == 0) {
            name_list_add(&others, directive.name.text);
        }
    }
    branches_settle(&reader->branches);

    if (constants.table.count == 0) {
        diag_error((struct place){1, 1}, "no #defined constant starts with %s; there are %s",
                   diag_quote(span_of(prefix)).text, others.count > 0 ? others.text : "none");
        includes_explain_absence(&reader->includes);
    }
    constants_finish(&constants);
}
