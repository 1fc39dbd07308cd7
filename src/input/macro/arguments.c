#include "input/macro/arguments.h"

#include "request/c_syntax.h"

void macro_skip_space(struct cursor *cursor)
{
    for (;;) {
        const struct span rest = cursor->rest;
        size_t len = is_space(cursor_char(cursor)) || span_starts(rest, "\\\n");
        if (span_starts(rest, "/"))
            len = c_opaque_len(rest);
        if (len == 0 || len > rest.len)
            return;
        cursor_take(cursor, len);
    }
}

bool macro_next_argument(struct macro_call *call, struct cursor *argument)
{
    struct cursor *const cursor = &call->cursor;
    struct c_brackets brackets = {0};
    if (call->has_ended || call->problem)
        return false;
    macro_skip_space(cursor);
    *argument = (struct cursor){span_take(cursor->rest, 0), cursor->place};

    for (; cursor->rest.len > 0; macro_skip_space(cursor)) {
        const char c = cursor_char(cursor);
        const size_t len = cxx_token_len(cursor->rest);
        if (brackets.depth == 0 && (c == ',' || c == ')')) {
            cursor_take(cursor, 1);
            call->has_ended = c == ')';
            return true;
        }
        if (len > cursor->rest.len)
            call->problem = "has a quote or comment that is never closed";
        else if (c == '#')
            call->problem = "is not closed before a '#'";
        else
            call->problem = c_follow_brackets(&brackets, c);
        if (call->problem)
            return false;
        cursor_take(cursor, len);
        argument->rest.len = (size_t)(cursor->rest.data - argument->rest.data);
    }
    call->problem = "is never closed";
    return false;
}

void macro_spell(struct cursor argument, struct buffer *out)
{
    out->len = 0;
    while (argument.rest.len > 0) {
        buffer_add_span(out, cursor_take(&argument, cxx_token_len(argument.rest)));
        const size_t left = argument.rest.len;
        macro_skip_space(&argument);
        if (argument.rest.len < left)
            buffer_add_char(out, ' ');
    }
}

static struct span without_utf8_prefix(struct span text)
{
    return span_drop(text, span_starts(text, "u8") ? 2 : 0);
}

bool macro_is_string(struct span argument)
{
    argument = without_utf8_prefix(argument);
    return span_starts(argument, "\"") || span_starts(argument, "R\"");
}

bool macro_unquote(struct cursor argument, struct buffer *out)
{
    struct buffer piece = {0};
    const char *problem = NULL;
    out->len = 0;
    for (; !problem && macro_is_string(argument.rest); macro_skip_space(&argument)) {
        struct span literal = without_utf8_prefix(argument.rest);
        cursor_take(&argument, argument.rest.len - literal.len);
        literal = span_take(literal, cxx_token_len(literal));
        if (span_starts(literal, "R")) {
            /* R"x( is one character longer than )x". */
            const size_t opening = span_find(literal, '(') + 1;
            buffer_add_span(out, span_drop(span_take(literal, literal.len - opening + 1), opening));
            cursor_take(&argument, literal.len);
        } else {
            problem = c_unquote(&literal, &piece);
            buffer_add_span(out, buffer_span(&piece));
            cursor_take(&argument, (size_t)(literal.data - argument.rest.data));
        }
    }
    if (problem)
        diag_error(argument.place, "%s", problem);
    else if (argument.rest.len > 0)
        diag_error(argument.place, "%s follows the string literal, and macros are not expanded",
                   diag_quote(argument.rest).text);
    buffer_free(&piece);
    return !problem && argument.rest.len == 0;
}
