#include "emit/spelling/literal.h"

#include <inttypes.h>

#include "request/integer.h"
#include "syntax/string_literal.h"

enum { MAX_KEY_IN_COMMENT = 36 };

static struct span add_piece(struct buffer *out, struct span text, size_t width)
{
    return string_literal_add_start(out, text, LITERAL_SHORTEST, width);
}

void literal_add(struct buffer *out, struct span text)
{
    add_piece(out, text, SIZE_MAX);
}

/* Each piece goes through the writer, so that the writer can flush its buffer between pieces. */
void literal_write_wrapped(struct writer *writer, struct span text, size_t width,
                           const char *separator)
{
    for (text = add_piece(&writer->pending, text, width); text.len > 0;) {
        writer_text(writer, separator);
        text = add_piece(&writer->pending, text, width);
    }
}

void literal_add_comment_text(struct buffer *out, struct span text)
{
    char previous = ' ';
    for (size_t i = 0; i < text.len; i++) {
        const char c = text.data[i];
        const bool would_pair = (previous == '*' && c == '/') || (previous == '/' && c == '*') ||
                                (previous == '?' && c == '?');
        if (c >= ' ' && c <= '~' && c != '\\' && !would_pair)
            buffer_add_char(out, c);
        else
            buffer_format(out, "\\%03o", (unsigned char)c);
        previous = out->data[out->len - 1];
    }
}

void literal_add_utf8_comment_text(struct buffer *out, struct span text)
{
    while (text.len > 0) {
        size_t len = 0;
        while (len < text.len && string_literal_visible_len(span_drop(text, len)) <= 1)
            len++;
        literal_add_comment_text(out, span_take(text, len));
        text = span_drop(text, len);
        len = string_literal_visible_len(text);
        buffer_add_span(out, span_take(text, len));
        text = span_drop(text, len);
    }
}

void literal_add_key_comment(struct buffer *out, const struct fks_keys *keys, uint32_t index)
{
    const struct fks_key key = fks_key_at(keys, index);
    if (keys->type != FKS_STRING) {
        buffer_format(out, "/* %s */", integer_format(key.number, keys->type).text);
        return;
    }
    struct buffer remark = {0};
    literal_add_comment_text(
        &remark, span_take((struct span){fks_key_chars(key), key.len}, MAX_KEY_IN_COMMENT + 1));
    buffer_format(out, "/* \"%.*s\"%s */", (int)MAX_KEY_IN_COMMENT, buffer_text(&remark),
                  remark.len > MAX_KEY_IN_COMMENT ? "..." : "");
    buffer_free(&remark);
}

void literal_add_number(struct buffer *out, uint64_t number, enum dialect dialect,
                        const char *prefix)
{
    if (number == 0)
        buffer_add_char(out, '0');
    else if (number > UINT32_MAX && dialect == DIALECT_C89)
        buffer_format(out, "%su64(0x%" PRIx64 "u, 0x%08" PRIx64 "u)", prefix, number >> 32,
                      number & UINT32_MAX);
    else
        buffer_format(out, "0x%" PRIx64 "u", number);
}

struct constant literal_integer(uint64_t number, enum fks_key_type type)
{
    /* C has no negative constants, only negated positive ones. The most negative value has no
       positive counterpart in its type, so it is written as -N - 1. */
    const bool is_minimum =
        fks_type_is_signed(type) && number == UINT64_C(1) << (8 * fks_type_size(type) - 1);
    struct constant constant;
    snprintf(constant.text, sizeof constant.text, "%s%s",
             integer_format(number + is_minimum, type).text,
             is_minimum                 ? " - 1"
             : fks_type_is_signed(type) ? ""
                                        : "u");
    return constant;
}
