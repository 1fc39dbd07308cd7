#include "input/text/source.h"

#include "support/utf8.h"

/* The limit on a line that holds one string key. It is enough for the longest key with every byte
   escaped. Other lines have no limit. */
enum { MAX_KEY_LINE = 1 << 20 };
_Static_assert(MAX_KEY_LINE > 4 * FKS_MAX_KEY_LEN,
               "the longest key must fit, even as \\ooo escapes");

enum { PEEK_LEN = 1 << 15 };

void source_open(struct source *source, FILE *stream, const struct settings *settings)
{
    const bool one_key_a_line =
        (settings->format == FORMAT_LIST || settings->format == FORMAT_RAW) &&
        settings->key_type == FKS_STRING && !settings->value_type;
    *source = (struct source){
        .format = settings->format,
        .max_line_len = one_key_a_line ? MAX_KEY_LINE : SIZE_MAX,
        .decoder = {stream, settings->encoding, .detects = settings->format != FORMAT_RAW},
    };
}

/* Rewrites CRLF and CR as LF, from `start` on. */
static void unify_line_ends(struct source *source, size_t start)
{
    char *const text = source->text.data;
    size_t kept = start;
    if (!source->after_cr && !span_contains(span_drop(buffer_span(&source->text), start), "\r"))
        return;
    for (size_t i = start; i < source->text.len; i++) {
        const bool is_cr = text[i] == '\r';
        if (is_cr)
            text[kept++] = '\n';
        else if (text[i] != '\n' || !source->after_cr)
            text[kept++] = text[i];
        source->after_cr = is_cr;
    }
    source->text.len = kept;
}

/* Returns the line and column of an offset in the text that has not been returned yet. */
static struct place place_ahead(const struct source *source, size_t offset)
{
    struct place place = {source->line_number + 1, 1};
    for (size_t i = source->line_start; i < offset; i++)
        place = source->text.data[i] == '\n' ? (struct place){place.line + 1, 1}
                                             : (struct place){place.line, place.column + 1};
    return place;
}

static void read_more(struct source *source)
{
    buffer_discard(&source->text, source->line_start);
    source->searched -= source->line_start;
    source->line_start = 0;
    const size_t start = source->text.len;

    const enum decoder_status status = decoder_read(&source->decoder, &source->text);
    source->at_end = status != DECODER_MORE;
    if (source->format != FORMAT_RAW && source->format != FORMAT_GPERF)
        unify_line_ends(source, start);

    const size_t nul = start + span_find(span_drop(buffer_span(&source->text), start), '\0');
    if (status == DECODER_BAD_BYTES) {
        diag_fatal(place_ahead(source, source->text.len), "these bytes are not valid %s",
                   source->decoder.encoding);
    } else if (source->format != FORMAT_RAW && nul < source->text.len) {
        const struct place place = place_ahead(source, nul);
        diag_fatal(place, "NUL byte: this is a binary file, or UTF-16 without a byte-order mark");
        diag_note(place, "write a NUL in a key as \\0 in double quotes, or use --format=raw");
    }
}

/* Removes the marks that editors add to a line, and warns of bytes that are not UTF-8. */
static void clean_line(struct source *source, bool is_last)
{
    struct span *const line = &source->line;
    if (source->format == FORMAT_GPERF) {
        line->len -= span_ends(*line, "\r");
        return;
    }
    /* Joining files leaves their byte-order marks at the start of lines. */
    while (span_starts(*line, "\xef\xbb\xbf"))
        *line = span_drop(*line, 3);
    if (is_last && span_is(*line, "\x1a")) /* DOS's end-of-file mark */
        line->len = 0;

    const size_t valid = source->warned_of_bytes ? line->len : utf8_valid_len(*line);
    if (valid < line->len) {
        diag_warning(source_place(source, line->data + valid),
                     "bytes that are not UTF-8 are kept as they are; to convert them, "
                     "name their encoding, as in --encoding=WINDOWS-1252");
        source->warned_of_bytes = true;
    }
}

bool source_next_line(struct source *source)
{
    while (!diag_stopped()) {
        const struct span text = buffer_span(&source->text);
        const size_t end = source->searched + span_find(span_drop(text, source->searched), '\n');
        if (end - source->line_start > source->max_line_len) {
            diag_fatal(place_ahead(source, 0),
                       "line is too long: the limit on a key is 65,535 bytes");
        } else if (end == text.len && !source->at_end) {
            source->searched = text.len;
            read_more(source);
        } else if (source->line_start == text.len) {
            break;
        } else {
            source->line = span_drop(span_take(text, end), source->line_start);
            source->line_number++;
            source->line_start = source->searched = end + (end < text.len);
            if (source->format != FORMAT_RAW)
                clean_line(source, end == text.len);
            return true;
        }
    }
    return false;
}

void source_skip_lines(struct source *source, uint64_t count)
{
    source->warned_of_bytes = true; /* skipped lines need no warning */
    for (; count > 0 && source_next_line(source); count--) {
        if (span_trim(source->line).len == 0)
            continue;
        source->last_skipped.len = 0;
        buffer_add_span(&source->last_skipped, source->line);
    }
    source->warned_of_bytes = false;
}

struct cursor source_peek(struct source *source)
{
    while (source->text.len - source->line_start < PEEK_LEN && !source->at_end && !diag_stopped())
        read_more(source);
    const struct span text = span_drop(buffer_span(&source->text), source->line_start);
    return (struct cursor){text, {source->line_number + 1, 1}};
}

void source_warn_of_invisible(struct source *source, struct span text, struct place place)
{
    static const char *const invisible[] = {"\xc2\xa0",     "\xe2\x80\x8b", "\xe2\x80\xaf",
                                            "\xe2\x81\xa0", "\xe3\x80\x80", "\xef\xbb\xbf"};
    /* An invisible space after '#' also matters, because it turns a comment into a key. */
    const struct span start = span_drop(text, text.len > 1 && text.data[0] == '#');
    if (text.len == 0 || ((start.data[0] | text.data[text.len - 1]) & 0x80) == 0)
        return;
    for (size_t i = 0; i < COUNT_OF(invisible) && !source->warned_of_invisible; i++) {
        if (span_starts(start, invisible[i]) || span_ends(text, invisible[i])) {
            diag_warning(place, "%s has a no-break or zero-width space, which is kept as text",
                         diag_quote(text).text);
            source->warned_of_invisible = true;
        }
    }
}

struct cursor source_read_all(struct source *source, struct buffer *out)
{
    const struct place start = {source->line_number + 1, 1};
    while (source_next_line(source)) {
        buffer_add_span(out, source->line);
        buffer_add_char(out, '\n');
    }
    buffer_free(&source->text);
    return (struct cursor){buffer_span(out), start};
}

void source_close(struct source *source)
{
    decoder_free(&source->decoder);
    buffer_free(&source->text);
    buffer_free(&source->last_skipped);
}
