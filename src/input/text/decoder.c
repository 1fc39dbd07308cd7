#include "input/text/decoder.h"

#include <errno.h>

#include "support/diag.h"
#include "support/progress.h"
#include "support/system.h"

enum { READ_CHUNK = 1 << 16, MAX_INPUT_SIZE = 1 << 30 };

struct plain_name {
    char text[32];
};

/* Returns only the letters and digits of the name, in upper case, so that utf-16, UTF16 and UTF_16
   are alike. */
static struct plain_name plain_name_of(const char *encoding)
{
    struct plain_name name = {""};
    for (size_t len = 0; *encoding && len + 1 < sizeof name.text; encoding++)
        if (is_letter(*encoding) || is_digit(*encoding))
            name.text[len++] = to_upper(*encoding);
    return name;
}

bool decoder_knows(const char *encoding)
{
    /* iconv takes an empty name to mean the locale's encoding, and a suffix such as //IGNORE lets
       it drop bytes. */
    if (encoding[0] == '\0' || strchr(encoding, '/'))
        return false;
    if (wide_form_named(span_of(plain_name_of(encoding).text)).width > 0)
        return true;
    struct converter *const converter = converter_open(encoding);
    if (!converter)
        return errno == ENOSYS;
    converter_close(converter);
    return true;
}

static enum decoder_status too_large(void)
{
    diag_fatal(WHOLE_FILE, "input is too large: the limit is 1 GiB");
    return DECODER_FAILED;
}

static bool take_wide_mark(struct decoder *decoder, struct wide_form form)
{
    if (form.width == 0)
        return false;
    decoder->wide = form;
    decoder->encoding = wide_form_name(form);
    buffer_discard(&decoder->undecoded, form.width);
    return true;
}

static bool take_byte_order_mark(struct decoder *decoder)
{
    static const char utf8_mark[] = "\xef\xbb\xbf";
    const struct span start = buffer_span(&decoder->undecoded);
    if (!span_starts(start, utf8_mark))
        return take_wide_mark(decoder, wide_form_marked(start));
    decoder->encoding = NULL;
    buffer_discard(&decoder->undecoded, strlen(utf8_mark));
    return true;
}

/* A name such as UTF-16 does not give the byte order. A byte-order mark then decides, even in a raw
   file. Without a mark, the order is guessed. */
static void settle_byte_order(struct decoder *decoder)
{
    const struct span start = buffer_span(&decoder->undecoded);
    const struct wide_form marked = wide_form_marked(span_take(start, decoder->wide.width));
    if (marked.width == decoder->wide.width) {
        take_wide_mark(decoder, marked);
        return;
    }
    decoder->wide.order = wide_likely_order(start, decoder->wide.width);
    decoder->encoding = wide_form_name(decoder->wide);
    diag_warning((struct place){1, 1},
                 "no byte-order mark (BOM) tells the order of the bytes, so this is read as %s; "
                 "if that is right, give --encoding=%s",
                 decoder->encoding, decoder->encoding);
}

static enum decoder_status take_named_encoding(struct decoder *decoder)
{
    const struct plain_name name = plain_name_of(decoder->encoding);
    decoder->wide = wide_form_named(span_of(name.text));
    if (decoder->wide.width > 0) {
        if (decoder->wide.order == ORDER_UNSAID)
            settle_byte_order(decoder);
        return DECODER_MORE;
    }
    decoder->watch = disputed_watch_for(span_of(name.text));
    decoder->converter = converter_open(decoder->encoding);
    if (decoder->converter)
        return DECODER_MORE;
    diag_fatal(WHOLE_FILE, "cannot convert from %s: %s", decoder->encoding,
               errno == ENOSYS ? "this fksgen was built without iconv; save the file as UTF-8"
                               : strerror(errno));
    return DECODER_FAILED;
}

/* If `start` looks like UTF-16, returns the name of that encoding, and otherwise NULL. In UTF-16,
   newlines and ASCII characters put zeros in every second byte, and there are few zeros in the
   other bytes. */
static const char *guess_utf16(struct span start)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < start.len; i++)
        zeros[i % 2] += start.data[i] == '\0';
    const size_t side = zeros[1] > zeros[0];
    if (start.len % 2 != 0 || zeros[side] < 2 || zeros[side] * 32 < start.len ||
        zeros[!side] * 8 > zeros[side])
        return NULL;
    return side ? "UTF-16LE" : "UTF-16BE";
}

static enum decoder_status begin(struct decoder *decoder)
{
    if (system_size_of(decoder->stream) > MAX_INPUT_SIZE)
        return too_large();

    if (decoder->detects && take_byte_order_mark(decoder))
        return DECODER_MORE;
    if (decoder->encoding)
        return take_named_encoding(decoder);

    const char *const guess =
        decoder->detects ? guess_utf16(buffer_span(&decoder->undecoded)) : NULL;
    if (!guess)
        return DECODER_MORE;
    const struct place start = {1, 1};
    diag_fatal(start, "this looks like UTF-16 without a byte-order mark (BOM)");
    diag_note(start, "save it as UTF-8, or give fksgen --encoding=%s", guess);
    return DECODER_FAILED;
}

/* Returns false at bytes that are not valid in the encoding. */
static bool convert(struct decoder *decoder, struct buffer *out, bool at_end)
{
    if (decoder->wide.width > 0)
        return wide_convert(decoder->wide, &decoder->undecoded, out, at_end);
    if (decoder->converter)
        return converter_run(decoder->converter, &decoder->undecoded, out, at_end);
    buffer_add_span(out, buffer_span(&decoder->undecoded));
    decoder->undecoded.len = 0;
    return true;
}

enum decoder_status decoder_read(struct decoder *decoder, struct buffer *out)
{
    const size_t left_over = decoder->undecoded.len;
    const size_t got =
        fread(buffer_reserve(&decoder->undecoded, READ_CHUNK), 1, READ_CHUNK, decoder->stream);
    if (ferror(decoder->stream)) {
        if (errno == EISDIR)
            diag_fatal(WHOLE_FILE, "this is a directory, not a file of keys");
        else
            diag_fatal(WHOLE_FILE, "cannot read: %s", strerror(errno));
        return DECODER_FAILED;
    }
    decoder->undecoded.len += got;
    if (decoder->bytes_read == 0 && begin(decoder) == DECODER_FAILED)
        return DECODER_FAILED;
    decoder->bytes_read += got;
    progress_report("reading", decoder->bytes_read, 0);
    disputed_look(&decoder->watch, span_drop(buffer_span(&decoder->undecoded), left_over));

    const size_t old_len = out->len;
    const bool at_end = got < READ_CHUNK;
    if (!convert(decoder, out, at_end))
        return DECODER_BAD_BYTES;
    decoder->bytes_decoded += out->len - old_len;
    if (decoder->bytes_read > MAX_INPUT_SIZE || decoder->bytes_decoded > MAX_INPUT_SIZE)
        return too_large();
    return at_end ? DECODER_END : DECODER_MORE;
}

void decoder_free(struct decoder *decoder)
{
    if (decoder->converter)
        converter_close(decoder->converter);
    buffer_free(&decoder->undecoded);
}
