#include "input/decoder.h"

#include <errno.h>
#include <sys/stat.h>

#include "support/diag.h"
#include "support/progress.h"

enum { CHUNK = 1 << 16, MAX_INPUT = 1 << 30 };

static bool open_converter(iconv_t *converter, const char *encoding)
{
    *converter = iconv_open("UTF-8", encoding);
    return (intptr_t)*converter != -1;
}

bool decoder_knows(const char *encoding)
{
    iconv_t converter = NULL;
    /* To iconv an empty name means the locale's encoding, and a suffix may drop bytes. */
    if (encoding[0] == '\0' || strchr(encoding, '/') || !open_converter(&converter, encoding))
        return false;
    iconv_close(converter);
    return true;
}

static enum decoder_status too_large(void)
{
    diag_fatal(WHOLE_FILE, "input is too large: the limit is 1 GiB");
    return DECODER_FAILED;
}

static bool take_byte_order_mark(struct decoder *decoder)
{
    static const struct {
        struct span bytes;
        const char *encoding;
    } marks[] = {
        {{"\xef\xbb\xbf", 3}, NULL},       {{"\xff\xfe\0\0", 4}, "UTF-32LE"},
        {{"\0\0\xfe\xff", 4}, "UTF-32BE"}, {{"\xff\xfe", 2}, "UTF-16LE"},
        {{"\xfe\xff", 2}, "UTF-16BE"},
    };
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        const struct span mark = marks[i].bytes;
        if (decoder->undecoded.len >= mark.len &&
            memcmp(decoder->undecoded.data, mark.data, mark.len) == 0) {
            decoder->encoding = marks[i].encoding;
            buffer_discard(&decoder->undecoded, mark.len);
            return true;
        }
    }
    return false;
}

/* The UTF-16 that `start` seems to be, or NULL. Its newlines and ASCII characters leave zeros at
   every other byte, and few in between. */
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
    struct stat status;
    if (fstat(fileno(decoder->stream), &status) == 0 && S_ISREG(status.st_mode) &&
        status.st_size > MAX_INPUT)
        return too_large();

    if (decoder->detects && !take_byte_order_mark(decoder) && !decoder->encoding) {
        const char *const guess = guess_utf16(buffer_span(&decoder->undecoded));
        if (guess) {
            const struct place start = {1, 1};
            diag_fatal(start, "this looks like UTF-16 without a byte-order mark (BOM)");
            diag_note(start, "save it as UTF-8, or give fksgen --encoding=%s", guess);
            return DECODER_FAILED;
        }
    }
    decoder->converting =
        decoder->encoding && open_converter(&decoder->converter, decoder->encoding);
    if (decoder->encoding && !decoder->converting) {
        diag_fatal(WHOLE_FILE, "cannot convert from %s: %s", decoder->encoding, strerror(errno));
        return DECODER_FAILED;
    }
    return DECODER_MORE;
}

/* Returns false at bytes that are not valid in the encoding. */
static bool convert(struct decoder *decoder, struct buffer *out, bool at_end)
{
    char *from = decoder->undecoded.data;
    size_t from_left = decoder->undecoded.len;
    int error = 0;
    do {
        char *to = buffer_reserve(out, CHUNK);
        size_t to_left = CHUNK;
        error = iconv(decoder->converter, &from, &from_left, &to, &to_left) == SIZE_MAX ? errno : 0;
        /* Some converters hold a letter back in case an accent follows. */
        if (error == 0 && at_end &&
            iconv(decoder->converter, NULL, NULL, &to, &to_left) == SIZE_MAX)
            error = errno;
        out->len += CHUNK - to_left;
    } while (error == E2BIG);
    buffer_discard(&decoder->undecoded, decoder->undecoded.len - from_left);
    return error == 0 || (error == EINVAL && !at_end);
}

enum decoder_status decoder_read(struct decoder *decoder, struct buffer *out)
{
    const size_t got = fread(buffer_reserve(&decoder->undecoded, CHUNK), 1, CHUNK, decoder->stream);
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

    const size_t old_len = out->len;
    const bool at_end = got < CHUNK;
    if (!decoder->converting) {
        buffer_add_span(out, buffer_span(&decoder->undecoded));
        decoder->undecoded.len = 0;
    } else if (!convert(decoder, out, at_end)) {
        return DECODER_BAD_BYTES;
    }
    decoder->bytes_decoded += out->len - old_len;
    if (decoder->bytes_read > MAX_INPUT || decoder->bytes_decoded > MAX_INPUT)
        return too_large();
    return at_end ? DECODER_END : DECODER_MORE;
}

void decoder_free(struct decoder *decoder)
{
    if (decoder->converting)
        iconv_close(decoder->converter);
    buffer_free(&decoder->undecoded);
}
