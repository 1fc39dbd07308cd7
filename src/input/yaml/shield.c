#include "input/yaml/shield.h"

#include "support/diag.h"
#include "support/utf8.h"

/* Byte b becomes the character DISGUISE + b. */
enum { DISGUISE = 0x10ff00 };

/* If libyaml accepts the first character of `text` as it is, returns that character's length.
   Otherwise returns 0. */
static size_t harmless_len(struct span text)
{
    uint32_t c = 0;
    const size_t len = utf8_decode(text, &c);
    const bool is_harmless =
        c == '\t' || c == '\n' || (c >= ' ' && c < 0x7f) ||
        (c >= 0xa0 && c < DISGUISE && c != 0x2028 && c != 0x2029 && c != 0xfffe && c != 0xffff);
    return is_harmless ? len : 0;
}

static bool may_open_block_scalar(struct span text)
{
    if (span_starts(text, "#"))
        return false;
    char previous = '-'; /* a block can start at the start of a line, as after a dash */
    for (size_t i = 0; i < text.len; i++) {
        if ((text.data[i] == '|' || text.data[i] == '>') && (previous == '-' || previous == ':'))
            return true;
        if (!is_blank(text.data[i]))
            previous = text.data[i];
    }
    return false;
}

/* Turns the tabs on blank lines into spaces, because libyaml takes such a tab for bad indentation.
   A blank line that may be inside a block scalar is left alone, because there it is content. */
static void blank_out_empty_lines(struct buffer *text)
{
    bool in_block = false;
    size_t block_indent = 0; /* a line that is indented no further ends the block */
    for (struct span rest = buffer_span(text); rest.len > 0;) {
        const struct span line = span_next_line(&rest);
        const struct span content = span_trim_left(line);
        const size_t indent = line.len - content.len;
        if (content.len == 0 && !in_block) {
            memset(text->data + (line.data - text->data), ' ', line.len);
        } else if (content.len > 0 && (!in_block || indent <= block_indent)) {
            in_block = may_open_block_scalar(content);
            block_indent = span_find_any(content, "|>") == 0 ? 0 : indent;
        }
    }
}

bool yaml_shield(struct buffer *text)
{
    blank_out_empty_lines(text);

    const struct span original = buffer_span(text);
    struct buffer shielded = {0};
    size_t copied = 0;
    for (size_t at = 0; at < original.len;) {
        const size_t len = harmless_len(span_drop(original, at));
        if (len == 0) {
            buffer_add_span(&shielded, span_drop(span_take(original, at), copied));
            utf8_encode(&shielded, DISGUISE + (uint32_t)(unsigned char)original.data[at]);
            copied = at + 1;
        }
        at += len > 0 ? len : 1;
    }
    if (copied == 0)
        return false;

    if (span_contains(original, "\\U0010F") || span_contains(original, "\\U0010f"))
        diag_fatal(WHOLE_FILE, "escapes from \\U0010F000 up cannot share a file with control bytes "
                               "or with bytes that are not UTF-8");
    buffer_add_span(&shielded, span_drop(original, copied));
    buffer_free(text);
    *text = shielded;
    return true;
}

void yaml_unshield(struct span text, struct buffer *out)
{
    out->len = 0;
    while (text.len > 0) {
        uint32_t c = 0;
        const size_t len = utf8_decode(text, &c);
        if (len > 0 && c >= DISGUISE)
            buffer_add_char(out, (char)(c - DISGUISE));
        else
            buffer_add_span(out, span_take(text, len > 0 ? len : 1));
        text = span_drop(text, len > 0 ? len : 1);
    }
}
