#include "emit/spelling/literal.h"

#include <inttypes.h>

#include "request/integer.h"
#include "request/quoting.h"

enum { MAX_ESCAPE = 4, MAX_KEY_IN_COMMENT = 36 };

static bool is_printable(char c)
{
    return c >= ' ' && c <= '~';
}

static char *put_octal(char *out, unsigned char byte, bool all_digits)
{
    *out++ = '\\';
    if (all_digits || byte >= 0100)
        *out++ = (char)('0' + (byte >> 6));
    if (all_digits || byte >= 010)
        *out++ = (char)('0' + (byte >> 3 & 7));
    *out++ = (char)('0' + (byte & 7));
    return out;
}

struct spelling {
    char text[MAX_ESCAPE];
    uint32_t len;
};

/* The shortest way to write a byte. `guarded` is for when a digit follows, which would extend an
   octal escape, or a question mark, which could start a trigraph. */
static struct spelling spell(char c, bool guarded)
{
    struct spelling spelling = {{c}, 1};
    if (!is_printable(c) || (c == '?' && guarded))
        spelling.len =
            (uint32_t)(put_octal(spelling.text, (unsigned char)c, guarded) - spelling.text);
    else if (c == '"' || c == '\\')
        spelling = (struct spelling){{'\\', c}, 2};
    return spelling;
}

/* Hundreds of megabytes may need spelling, so it is looked up instead of decided. */
static struct spelling spellings[2][UINT8_MAX + 1];
static const struct spelling *spellings_before[UINT8_MAX + 1];

static void prepare_spellings(void)
{
    for (size_t i = 0; i <= UINT8_MAX; i++) {
        spellings[false][i] = spell((char)i, false);
        spellings[true][i] = spell((char)i, true);
        spellings_before[i] = spellings[is_digit((char)i) || i == '?'];
    }
}

static char *put_spelling(char *out, const struct spelling *spelling)
{
    const size_t len = spelling->len;
    memcpy(out, spelling->text, MAX_ESCAPE);
    return out + len;
}

/* Adds a literal of at most `width` columns for the start of `text`, and returns what is left. */
static struct span add_piece(struct buffer *out, struct span text, size_t width)
{
    if (!spellings_before[0])
        prepare_spellings();
    const size_t room = width < MAX_ESCAPE * text.len + 2 ? width : MAX_ESCAPE * text.len + 2;
    const unsigned char *const bytes = (const unsigned char *)text.data;
    char *const start = buffer_reserve(out, room);
    char *end = start;
    size_t i = 0;

    *end++ = '"';
    if (text.len > 0) {
        const char *const full = start + room - MAX_ESCAPE;
        for (; i < text.len - 1 && end < full; i++)
            end = put_spelling(end, &spellings_before[bytes[i + 1]][bytes[i]]);
        if (end < full)
            end = put_spelling(end, &spellings[false][bytes[i++]]);
    }
    *end++ = '"';
    out->len += (size_t)(end - start);
    return span_drop(text, i);
}

void literal_add(struct buffer *out, struct span text)
{
    add_piece(out, text, SIZE_MAX);
}

void literal_add_wrapped(struct buffer *out, struct span text, size_t width, const char *separator)
{
    for (text = add_piece(out, text, width); text.len > 0; text = add_piece(out, text, width))
        buffer_add_text(out, separator);
}

/* The writer is given each piece, so that it can pass them on. */
void literal_write_wrapped(struct writer *writer, struct span text, size_t width,
                           const char *separator)
{
    for (text = add_piece(&writer->pending, text, width); text.len > 0;) {
        writer_text(writer, separator);
        text = add_piece(&writer->pending, text, width);
    }
}

void literal_add_remark(struct buffer *out, struct span text)
{
    char previous = ' ';
    for (size_t i = 0; i < text.len; i++) {
        const char c = text.data[i];
        const bool would_pair = (previous == '*' && c == '/') || (previous == '/' && c == '*') ||
                                (previous == '?' && c == '?');
        char escape[MAX_ESCAPE];
        if (is_printable(c) && c != '\\' && !would_pair)
            buffer_add_char(out, c);
        else
            buffer_append(out, escape,
                          (size_t)(put_octal(escape, (unsigned char)c, true) - escape));
        previous = out->data[out->len - 1];
    }
}

void literal_add_prose(struct buffer *out, struct span text)
{
    while (text.len > 0) {
        size_t len = 0;
        while (len < text.len && quoting_visible_len(span_drop(text, len)) <= 1)
            len++;
        literal_add_remark(out, span_take(text, len));
        text = span_drop(text, len);
        len = quoting_visible_len(text);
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
    literal_add_remark(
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
    /* C has no negative constants, and the most negative value has no positive twin. */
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
